import { B_BAD_VALUE } from "../../../../proto/constants/status.js";
import { StatusError } from "../../../../proto/status.js";
import type { BArchivable } from "../app/archivable.js";
import type { BHandler } from "../app/handler.js";
import { MAX_NESTING } from "../describe/build.js";
import { isInstance } from "../describe/class-info.js";
import { mention } from "../describe/state.js";
import { Drawable } from "../graphics/drawable.js";
import type { Member } from "../scripting/paths.js";
import { partsOf } from "../state/snapshot.js";
import type { BWindow } from "../window/window.js";
import type { BView } from "./view.js";

const NO_VIEWS: readonly BView[] = [];

/** The layer of BView that keeps its place in a window's tree. Only BView extends it. */
export abstract class ViewTree extends Drawable {
  #container: BView | null = null;
  #children: BView[] | undefined;
  #window: BWindow | null = null;
  /** Undefined unless its container placed it there. */
  #nameAsPart: string | null | undefined;

  /** A child has come or gone. It runs during construction too, before a subclass's fields exist. */
  protected abstract childrenChanged(): void;
  abstract invalidate(): void;

  /** The kit's own share of attaching and detaching, which an application cannot forget to call. */
  protected abstract windowChanged(window: BWindow, attached: boolean): void;

  window(): BWindow | null {
    return this.#window;
  }

  /** Null for a window's own children, as on BeOS. */
  parent(): BView | null {
    return this.#container?.isTopView() ? null : this.#container;
  }

  /** The view that it lies in, which for a window's own children is the window's top view. */
  container(): BView | null {
    return this.#container;
  }

  isTopView(): boolean {
    return false;
  }

  /** Whether its container placed it there, and no document lists it as a child. */
  isPart(): boolean {
    return this.#nameAsPart !== undefined && this.#container !== null;
  }

  /** A reader knows a private part by the name that its class gave it, whatever it is called now. */
  override archivedName(): string | null {
    const [given, owner] = [this.#nameAsPart, this.owner()];
    const isRenamed = given !== undefined && given !== this.name();
    return isRenamed && owner && partsOf(owner).includes(this) ? given : this.name();
  }

  /** Every child, private parts included, from back to front. */
  children(): readonly BView[] {
    return this.#children ?? NO_VIEWS;
  }

  /** The children that a document lists: those that are not the class's own parts. */
  publicChildren(): readonly BView[] {
    const all = this.children();
    return all.some((child) => child.isPart()) ? all.filter((child) => !child.isPart()) : all;
  }

  countChildren(): number {
    return this.children().length;
  }

  childAt(index: number): BView | null {
    return this.children()[index] ?? null;
  }

  nextSibling(): BView | null {
    return this.#sibling(1);
  }

  previousSibling(): BView | null {
    return this.#sibling(-1);
  }

  #sibling(step: number): BView | null {
    const siblings = this.#container?.children() ?? NO_VIEWS;
    return siblings[siblings.indexOf(this.#view()) + step] ?? null;
  }

  /** Itself and all below it, parents first. */
  *descendants(): Generator<BView> {
    const pending = [this.#view()];
    for (let view = pending.pop(); view; view = pending.pop()) {
      yield view;
      const children = view.children();
      for (let index = children.length - 1; index >= 0; index--)
        pending.push(children[index] as BView);
    }
  }

  /** Views that belong in it and are detached for now, such as the pages of other tabs. */
  offstageViews(): readonly BView[] {
    return NO_VIEWS;
  }

  /** Whether a view is this one or lies in it, at any depth. */
  surrounds(view: BView | null): boolean {
    while (view && view !== this.#view()) view = view.#container;
    return view !== null;
  }

  findView(name: string): BView | null {
    for (const view of this.descendants()) if (view.name() === name) return view;
    return null;
  }

  addChild(child: BView, before: BView | null = null): void {
    this.#insert(child, before, false);
  }

  /** Adds a child that the class makes for itself, such as a scroll view's bars. */
  addPart(child: BView, before: BView | null = null): void {
    this.#insert(child, before, true);
  }

  /** For the constructor, which must not call what a subclass may override. */
  protected adoptChildren(children: readonly BView[]): void {
    for (const child of children) this.#insert(child, null, false);
  }

  #insert(child: BView, before: BView | null, isPart: boolean): void {
    this.#checkFit(child, before);
    // A tab's page or an open menu shows in one place and belongs to another.
    const isGuest = isPart && (!child.isFree() || (child.owner() && isInstance(child, "BMenu")));
    if (!isGuest) child.setOwner(this.childOwner());
    const children = (this.#children ??= []);
    children.splice(before ? children.indexOf(before) : children.length, 0, child);
    child.#container = this.#view();
    child.#nameAsPart = isPart ? child.name() : undefined;
    if (this.#window) child.attachSubtree(this.#window);
    child.invalidate();
    this.childrenChanged();
  }

  #checkFit(child: BView, before: BView | null): void {
    const refuse = (reason: string): never => {
      throw new StatusError(
        B_BAD_VALUE,
        `${mention(child)} cannot join ${mention(this)}: ${reason}.`,
      );
    };
    if (child.#container) refuse("it has a parent already");
    if (child.encloses(this)) refuse("it would lie inside itself");
    if (before && before.#container !== this.#view()) refuse(`${mention(before)} is not there`);
    let depth = 0;
    for (let view = this.#container; view; view = view.#container) depth++;
    if (depth >= MAX_NESTING) refuse(`views would nest deeper than the limit of ${MAX_NESTING}`);
  }

  removeChild(child: BView): boolean {
    if (child.#container !== this.#view()) return false;
    child.invalidate();
    child.detachSubtree();
    // A hook may have removed it meanwhile.
    if (child.#container !== this.#view()) return true;
    this.#children?.splice(this.#children.lastIndexOf(child), 1);
    child.#container = null;
    if (child.owner() === this.childOwner()) child.setOwner(null);
    this.childrenChanged();
    return true;
  }

  removeSelf(): boolean {
    return this.#container?.removeChild(this.#view()) ?? false;
  }

  protected childOwner(): BArchivable {
    return this;
  }

  override ownedMembers(): Member[] {
    const owner = this.childOwner();
    const views = this.children().flatMap((object, index): Member[] =>
      object.owner() === owner
        ? [{ object, property: "View", index, name: object.name(), deep: true }]
        : [],
    );
    const isChild = (object: BArchivable): boolean =>
      #container in object && object.#container === this.#view();
    return [...views, ...super.ownedMembers().filter(({ object }) => !isChild(object))];
  }

  override nextHandler(): BHandler | null {
    const next = super.nextHandler();
    return next === this.#window ? (this.#container ?? next) : next;
  }

  protected attachSubtree(window: BWindow): void {
    const views = [...this.descendants()];
    for (const view of views) {
      view.#window = window;
      window.addHandler(view);
    }
    const present = (view: BView): boolean => view.#window === window;
    for (const view of views.filter(present)) {
      (view as ViewTree).windowChanged(window, true);
      view.callHook(() => view.attachedToWindow());
    }
    for (const view of childrenFirst(this.#view()))
      if (present(view)) view.callHook(() => view.allAttached());
  }

  protected detachSubtree(): void {
    const window = this.#window;
    if (!window) return;
    for (const view of [...this.descendants()]) view.callHook(() => view.detachedFromWindow());
    for (const view of childrenFirst(this.#view())) {
      view.callHook(() => view.allDetached());
      (view as ViewTree).windowChanged(window, false);
      window.removeHandler(view);
      view.#window = null;
    }
  }

  /** An exception from the hook is reported, and does not leave the kit's own work half done. */
  callHook(hook: () => unknown): void {
    const desktop = this.desktop();
    if (desktop) desktop.guard(hook);
    else hook();
  }

  #view(): BView {
    return this as ViewTree as BView;
  }

  attachedToWindow(): void {}
  allAttached(): void {}
  detachedFromWindow(): void {}
  allDetached(): void {}
}

function childrenFirst(view: BView, found: BView[] = []): BView[] {
  for (const child of view.children()) childrenFirst(child, found);
  found.push(view);
  return found;
}
