// Archives as other programs saved them, and as damage leaves them.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { flattenMessage, unflattenMessage } from "../../../../proto/codecs/flat/index.js";
import { documentOf, archiveOf, openArchive } from "../../../../test/support/archives.js";
import { flattenR5 } from "../../../../test/support/be-files.js";
import { damaged, readOrRefuse } from "../../../../test/support/random-messages.js";
import { recordedFile } from "../../../../test/support/recorded.js";
import * as kit from "../index.js";

const _frame = [10, 10, 110, 40];
/** BeOS wrote a view's colours, with any alpha, and none of Haiku's fields. */
const beos = { _frame, _color: [0, 0xffffff00, 0xffffff00] };

function firstView(archive) {
  const ui = openArchive(archive);
  return { ...ui, node: documentOf(ui.desktop).windows[0].children[0] };
}

describe("a bare object gets what it needs to be seen", () => {
  const item = archiveOf("BMenuItem", { _label: "Open", _msg: new kit.BMessage("open") });
  const menu = (name) => archiveOf(name, { _name: "File", _layout: 1, _items: item });

  test("a view gets a window, with its distance from the corner as a margin", async () => {
    const ui = openArchive(archiveOf("BView", { _name: "page", _frame }));
    expect(await ui.hey("get Frame of View page of Window page")).toEqual(_frame);
    expect(ui.app.windowAt(0).bounds().toJSON()).toEqual([0, 0, 120, 50]);
  });

  test.for([menu("BMenu"), menu("BPopUpMenu"), item, archiveOf("BMenuBar", { _items: item })])(
    "a menu's item can be clicked (%#)",
    (archive) => {
      const ui = openArchive(archive);
      const [found] = [...ui.desktop.objects.all()].filter((each) => each.command?.());
      ui.click(`Object ${found.id()}`);
      expect(ui.sent()).toEqual(["open"]);
    },
  );

  test("a list item gets a list, and a tab a tab view", () => {
    expect(firstView(archiveOf("BStringItem", { _label: "Row" })).node.items).toHaveLength(1);
    expect(firstView(archiveOf("BTab")).node.tabs).toHaveLength(1);
  });

  test("a window beyond our screen gets a larger one", () => {
    const { desktop } = openArchive(archiveOf("BWindow", { _frame: [900, 50, 1500, 400] }));
    expect(desktop.screen.size()).toEqual({ width: 1520, height: 768 });
  });

  test("what has nothing to show is refused, as is a message that is no archive", () => {
    expect(() => openArchive(archiveOf("BHandler"))).toThrow("BHandler, which has nothing to show");
    expect(() => openArchive(new kit.BMessage().addInt32("volume", 3))).toThrow(
      /not an archive.*Its fields are: volume/,
    );
  });
});

describe("an unknown class", () => {
  test.for([
    [["Fancy", "BCheckBox", "BControl"], {}, "BCheckBox"],
    [["BView", "BControl", "BCheckBox", "Fancy"], {}, "BCheckBox"],
    [["Fancy"], { _a_text: 0, add_on: "application/x-vnd.fancy" }, "BTextControl"],
    [["Fancy"], {}, "BView"],
    [["BPictureButton"], { _e_on: archiveOf("BPicture"), _behave: 1 }, "BButton"],
    [["BDragger"], {}, "BView"],
  ])("%j opens as the nearest that we have", ([names, fields, expected]) => {
    const { node, warnings } = firstView(archiveOf(names, { _frame, ...fields }));
    expect(node.class).toBe(expected);
    expect(warnings).toEqual([expect.stringMatching(`^Unknown classes, opened as ${expected}: `)]);
  });

  test("becomes an item in a menu or a list, and keeps its children in a view", () => {
    const own = archiveOf("Own", { _label: "Mine" });
    const views = [
      archiveOf("BMenuBar", { _items: own }),
      archiveOf("BListView", { _l_items: own }),
    ];
    const { children } = firstView(archiveOf("Panel", { _frame, _views: views })).node;
    expect(children[0].items).toEqual([{ class: "BMenuItem", label: "Mine" }]);
    expect(children[1].items).toMatchObject([{ class: "BStringItem", text: "Mine" }]);
  });

  test("is warned of once, with the others of its kind", () => {
    const views = ["A", "B", "A", "B\n"].map((name) => archiveOf(name, { _frame, ID: 1 }));
    expect(openArchive(archiveOf("BWindow", { _views: views })).warnings).toEqual([
      "Unknown classes, opened as BView: A, B, B\ufffd.",
      "Unknown fields, left out: ID.",
    ]);
  });
});

describe("from BeOS", () => {
  const _fname = ["Swis721 BT", "Roman"];

  test("a missing font is replaced at its size, which is 10 where none is given", () => {
    const caption = () => archiveOf("BStringView", { ...beos, _fname, _text: "Hi" });
    const { node, warnings } = firstView(caption());
    expect(node.font).toEqual({ size: 10 });
    expect(warnings).toEqual(["Missing fonts, replaced by Noto Sans: Swis721 BT."]);
    expect(firstView(caption().addFloat("_fflt", 18)).node.font).toEqual({ size: 18 });
  });

  test("frames are kept, and a label that would be cut off is set a little smaller", () => {
    const frame = [0, 0, 22, 11];
    const caption = archiveOf("BStringView", { ...beos, _frame: frame, _text: "Input" });
    expect(firstView(caption).node).toMatchObject({ frame, font: { size: 9 } });
    expect(firstView(archiveOf("BButton", { ...beos, _frame: frame })).node.frame).toEqual(frame);
  });

  test("a colour is opaque, whatever its alpha", () => {
    const view = archiveOf("BView", { _frame, _color: [0, 0xffffff00, 0xdcdcdc00] });
    expect(firstView(view).node.viewColor).toEqual([220, 220, 220, 255]);
  });

  test.for([true, false])(
    "a text control takes its part's text (little-endian: %s)",
    (littleEndian) => {
      const input = archiveOf("_BTextInput_", { _name: "_input_", _text: "42", _max: 3 });
      input.add("_dis_ch", kit.B_RAW_TYPE, Uint8Array.of(0, 0, 0, 97, 0, 0, 0, 98));
      const control = archiveOf("BTextControl", { ...beos, _views: input });
      control.add(
        "_mod_msg",
        kit.B_RAW_TYPE,
        flattenR5(new kit.BMessage("edit"), { littleEndian }),
      );
      const { node, warnings } = firstView(unflattenMessage(flattenR5(control, { littleEndian })));
      const content = {
        text: "42",
        maxBytes: 3,
        disallowedChars: "ab",
        modificationMessage: "edit",
      };
      expect(node).toMatchObject(content);
      expect([node.children, warnings]).toEqual([undefined, []]);
    },
  );

  test("a missing bool is false, also where our default is true", () => {
    expect(firstView(archiveOf("BTextView", beos)).node.wordWrap).toBe(false);
    expect(firstView(archiveOf("BPopUpMenu", { _layout: 1 })).node.menu.radioMode).toBe(false);
  });

  test("a window's type counts only where it has no look", () => {
    const lookOf = (fields) => openArchive(archiveOf("BWindow", fields)).app.windowAt(0).look();
    expect(lookOf({ _type: kit.B_MODAL_WINDOW })).toBe(kit.B_MODAL_WINDOW_LOOK);
    expect(lookOf({ _type: kit.B_MODAL_WINDOW, _wlook: 1 })).toBe(kit.B_TITLED_WINDOW_LOOK);
  });
});

test("odd values give warnings, and the nearest thing", () => {
  const slider = archiveOf("BSlider", { _name: "s", _frame, _sstyle: 77, _max: "many" });
  slider.add("_label", kit.B_STRING_TYPE, Uint8Array.of(0x47, 0x72, 0xf6, 0xdf, 0x65, 0));
  const { node, warnings } = firstView(slider);
  expect([node.label, node.style, node.max]).toEqual(["Größe", undefined, undefined]);
  expect(warnings).toEqual([
    "Text that is not UTF-8, read as Windows-1252: Größe.",
    'Values that cannot be used, left at their defaults: _max of BSlider "s", style of BSlider "s".',
  ]);
});

test("values that contradict each other give a warning too", () => {
  const slider = firstView(archiveOf("BSlider", { _frame, _min: 9, _max: 5 }));
  expect(slider.node).toMatchObject({ min: 5, max: 5 });
  const matrix = firstView(archiveOf("BMenu", { _layout: 2, _items: archiveOf("BMenuItem") }));
  expect([...slider.warnings, ...matrix.warnings].join()).toMatch(/_min of BSlider.*_layout of/);
});

describe("damage is refused", () => {
  const managed = (_views, ...pool) => archiveOf("BView", { _views, _managed_archivable: pool });
  const child = (_views = []) => archiveOf("BView", { _views });

  test.for([
    ["a token out of range", managed(2, child()), "refers to object 2, but there are 1"],
    ["a repeated token", managed([1, 1], child()), "an object that is in use"],
    ["a cycle", managed(1, child([2]), child([1])), "an object that is in use"],
    ["the root as a child", managed(1, child([0])), "the view that all the others lie in"],
  ])("%s", ([, archive, reason]) => expect(() => openArchive(archive)).toThrow(reason));

  test("tokens that nest too deep", () => {
    const chain = Array.from({ length: 5000 }, (_, index) => child([index + 2]));
    expect(() => openArchive(managed(1, ...chain))).toThrow("deeper than the limit of 100");
  });

  test("a newer format, by its version", () => {
    const archive = archiveOf("BWindow", { "behest:version": 2 });
    expect(() => openArchive(archive)).toThrow(/format version 2.*up to version 1/);
  });

  test("or survived, whichever bytes it strikes", () => {
    const names = ["tabview", "menufield", "menu-matrix", "alert", "scrollview-both", "slider"];
    const files = names.map((name) => unflattenMessage(recordedFile(`archives/${name}.msg`)));
    const property = fc.property(
      damaged(fc.constantFrom(...files.map(flattenMessage))),
      (bytes) => {
        const ui = readOrRefuse(() => openArchive(unflattenMessage(bytes)));
        expect(ui?.faults ?? []).toEqual([]);
      },
    );
    fc.assert(property, { seed: 4, numRuns: 250 });
  });
});
