// A text editor. Its "files" are part of the session's state, so it touches no disk.
import {
  B_ABOUT_REQUESTED,
  B_COPY,
  B_CUT,
  B_ESCAPE,
  B_PASTE,
  B_QUIT_REQUESTED,
  B_REDO,
  B_SELECT_ALL,
  B_UNDO,
  BAlert,
  BApplication,
  BGroupView,
  BMenu,
  BMenuBar,
  BMenuItem,
  BMessage,
  BScrollView,
  BSeparatorItem,
  BStringView,
  BTextView,
  BWindow,
  type ClassDescription,
  currentApplication,
  describe,
  fourCC,
  type MenuItemOptions,
  property,
  t,
} from "behest/kit";

const NEW = fourCC("new ");
const OPEN = fourCC("open");
const SAVE = fourCC("save");
const EDITED = fourCC("edit");
const ANSWERED = fourCC("answ");
const WRAP = fourCC("wrap");
const SIZE = fourCC("size");

const [CANCEL, DISCARD, KEEP] = [0, 1, 2];

const item = (
  label: string,
  message: MenuItemOptions["message"],
  options: MenuItemOptions = {},
): BMenuItem => new BMenuItem({ label, message, ...options });

const editor = (): Editor => currentApplication() as Editor;

/** Tells its window of every change to the text. */
class Page extends BTextView {
  override insertText(text: string, offset: number): void {
    super.insertText(text, offset);
    this.window()?.postMessage(EDITED);
  }

  override deleteText(start: number, end: number): void {
    super.deleteText(start, end);
    this.window()?.postMessage(EDITED);
  }
}

class DocumentWindow extends BWindow {
  readonly #page = new Page({ name: "text" });
  readonly #status = new BStringView({ name: "status", font: { size: 10 }, maxSize: [10_000, -1] });
  readonly #openMenu = new BMenu({ name: "Open" });
  readonly #wrapItem = item("Wrap lines", WRAP, { marked: true });

  constructor({ title }: { title: string }) {
    const offset = 24 * (editor().countWindows() % 10);
    super({
      title,
      frame: [120 + offset, 100 + offset, 640 + offset, 460 + offset],
      look: "B_DOCUMENT_WINDOW_LOOK",
      minSize: [240, 120],
      layout: { orientation: "B_VERTICAL", spacing: 0 },
    });
    this.addChild(this.#menuBar());
    this.addChild(
      new BScrollView({
        name: "scroller",
        target: this.#page,
        vertical: true,
        border: "B_NO_BORDER",
      }),
    );
    this.addChild(
      new BGroupView({ name: "footer", insets: [6, 0, 18, 0], children: [this.#status] }),
    );
    this.#page.setText(editor().read(title));
    this.#page.makeFocus();
    this.#showStatus();
    this.listFiles();
  }

  #menuBar(): BMenuBar {
    const app = { target: editor() };
    const page = { target: this.#page };
    const file = [
      item("New", NEW, { ...app, shortcut: "N" }),
      this.#openMenu,
      new BSeparatorItem(),
      item("Save", SAVE, { shortcut: "S" }),
      item("Close", B_QUIT_REQUESTED, { shortcut: "W" }),
      new BSeparatorItem(),
      item("About Editor", B_ABOUT_REQUESTED, app),
      item("Quit", B_QUIT_REQUESTED, { ...app, shortcut: "Q" }),
    ];
    const edit = [
      item("Undo", B_UNDO, { ...page, shortcut: "Z" }),
      item("Redo", B_REDO, { ...page, shortcut: "Z", modifiers: "B_SHIFT_KEY" }),
      new BSeparatorItem(),
      item("Cut", B_CUT, { ...page, shortcut: "X" }),
      item("Copy", B_COPY, { ...page, shortcut: "C" }),
      item("Paste", B_PASTE, { ...page, shortcut: "V" }),
      item("Select all", B_SELECT_ALL, { ...page, shortcut: "A" }),
    ];
    const sizes = [10, 12, 14, 18].map((size) =>
      item(`${size} point`, new BMessage(SIZE).addFloat("size", size), { marked: size === 12 }),
    );
    const format = [new BMenu({ name: "Size", radioMode: true, items: sizes }), this.#wrapItem];
    const menus = Object.entries({ File: file, Edit: edit, Format: format });
    return new BMenuBar({
      name: "menus",
      items: menus.map(([name, items]) => new BMenu({ name, items })),
    });
  }

  listFiles(): void {
    while (this.#openMenu.countItems() > 0) this.#openMenu.removeItem(0);
    for (const name of editor().fileNames()) {
      this.#openMenu.addItem(
        item(name, new BMessage(OPEN).addString("name", name), { target: editor() }),
      );
    }
    this.#openMenu.setEnabled(this.#openMenu.countItems() > 0);
  }

  override messageReceived(message: BMessage): void {
    switch (message.what) {
      case SAVE:
        return this.#save();
      case ANSWERED:
        return this.#closeAsAnswered(message.findInt32("which"));
      case EDITED:
        return this.#showStatus();
      case SIZE:
        return this.#page.setFontSize(message.findFloat("size") ?? 12);
      case WRAP:
        this.#wrapItem.setMarked(!this.#wrapItem.isMarked());
        return this.#page.setWordWrap(this.#wrapItem.isMarked());
      default:
        super.messageReceived(message);
    }
  }

  override quitRequested(): boolean | Promise<boolean> {
    return !this.#isModified() || this.#askToSave();
  }

  async #askToSave(): Promise<boolean> {
    const text = `Save the changes to "${this.title()}"?`;
    const alert = new BAlert({
      title: "Save changes",
      text,
      buttons: ["Cancel", "Don't save", "Save"],
      message: ANSWERED,
      type: "B_WARNING_ALERT",
      buttonSpacing: "B_OFFSET_SPACING",
    });
    alert.setShortcut(CANCEL, B_ESCAPE);
    alert.invoker().setTarget(this);
    return (await alert.go()) > CANCEL;
  }

  /** A message brings the answer here even after a fork or a restart, which no `await` outlasts. */
  #closeAsAnswered(button: number | undefined): void {
    if (button === KEEP) this.#save();
    if (button === KEEP || button === DISCARD) this.quit();
  }

  #isModified(): boolean {
    return this.#page.text() !== editor().read(this.title());
  }

  #save(): void {
    editor().write(this.title(), this.#page.text());
    this.#showStatus();
  }

  #showStatus(): void {
    const words = this.#page.text().match(/\S+/g)?.length ?? 0;
    this.#status.setText(
      `${words} ${words === 1 ? "word" : "words"}${this.#isModified() ? ", not saved" : ""}`,
    );
  }
}

const file = t.record({ name: t.string, text: t.string });

export default class Editor extends BApplication {
  static override readonly classes = [DocumentWindow];

  static override readonly description: ClassDescription = describe<Editor>({
    name: "Editor",
    doc: "A text editor.",
    properties: {
      files: property(t.list(file), {
        doc: "What has been saved.",
        default: [],
        get: (app: Editor) => [...app.#files].map(([name, text]) => ({ name, text })),
        set: (app, files) =>
          (app.#files = new Map(files.map(({ name = "", text = "" }) => [name, text]))),
      }),
    },
    methods: {
      read: {
        doc: "The saved text of a file.",
        params: [{ name: "name", type: t.string }],
        returns: t.string,
      },
    },
  });

  #files = new Map<string, string>();

  constructor() {
    super({ signature: "application/x-vnd.behest-editor" });
  }

  fileNames(): string[] {
    return [...this.#files.keys()];
  }

  read(name: string): string {
    return this.#files.get(name) ?? "";
  }

  write(name: string, text: string): void {
    this.#files.set(name, text);
    this.changed("files");
    for (const window of this.windows()) if (window instanceof DocumentWindow) window.listFiles();
  }

  override readyToRun(): void {
    this.#open(this.#freeTitle());
  }

  override aboutRequested(): void {
    new BAlert({
      title: "About",
      text: "Editor\n\nA sample application of Behest.",
      buttons: ["OK"],
    }).go(null);
  }

  override messageReceived(message: BMessage): void {
    if (message.what === NEW) this.#open(this.#freeTitle());
    else if (message.what === OPEN) this.#open(message.findString("name") ?? this.#freeTitle());
    else super.messageReceived(message);
  }

  #open(title: string): void {
    const open = this.windows().find((window) => window.title() === title);
    if (open) open.activate();
    else new DocumentWindow({ title }).show();
  }

  #freeTitle(): string {
    const taken = new Set([
      ...this.#files.keys(),
      ...this.windows().map((window) => window.title()),
    ]);
    let title = "Untitled";
    for (let number = 2; taken.has(title); number++) title = `Untitled ${number}`;
    return title;
  }
}
