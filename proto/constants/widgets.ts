// Constants of controls, menus, lists and tabs. Each table names the values that a document may use.

export const B_CONTROL_OFF = 0;
export const B_CONTROL_ON = 1;
export const B_CONTROL_PARTIALLY_ON = 2;

export const B_WIDTH_AS_USUAL = 0;
export const B_WIDTH_FROM_WIDEST = 1;
export const B_WIDTH_FROM_LABEL = 2;
export const buttonWidths = { B_WIDTH_AS_USUAL, B_WIDTH_FROM_WIDEST, B_WIDTH_FROM_LABEL };

export const B_BUTTON_BEHAVIOR = 0;
export const B_TOGGLE_BEHAVIOR = 1;
export const B_POP_UP_BEHAVIOR = 2;
export const buttonBehaviors = { B_BUTTON_BEHAVIOR, B_TOGGLE_BEHAVIOR, B_POP_UP_BEHAVIOR };

export const B_HASH_MARKS_NONE = 0;
export const B_HASH_MARKS_TOP = 1;
export const B_HASH_MARKS_LEFT = 1;
export const B_HASH_MARKS_BOTTOM = 2;
export const B_HASH_MARKS_RIGHT = 2;
export const B_HASH_MARKS_BOTH = 3;
export const hashMarkLocations = {
  B_HASH_MARKS_NONE,
  B_HASH_MARKS_TOP,
  B_HASH_MARKS_LEFT,
  B_HASH_MARKS_BOTTOM,
  B_HASH_MARKS_RIGHT,
  B_HASH_MARKS_BOTH,
};

export const B_BLOCK_THUMB = 0;
export const B_TRIANGLE_THUMB = 1;
export const thumbStyles = { B_BLOCK_THUMB, B_TRIANGLE_THUMB };

/** Each is its number of columns. */
export const B_CELLS_4x64 = 4;
export const B_CELLS_8x32 = 8;
export const B_CELLS_16x16 = 16;
export const B_CELLS_32x8 = 32;
export const B_CELLS_64x4 = 64;
export const colorControlLayouts = {
  B_CELLS_4x64,
  B_CELLS_8x32,
  B_CELLS_16x16,
  B_CELLS_32x8,
  B_CELLS_64x4,
};

export const B_BORDER_FRAME = 0;
export const B_BORDER_CONTENTS = 1;
export const B_BORDER_EACH_ITEM = 2;
export const menuBarBorders = { B_BORDER_FRAME, B_BORDER_CONTENTS, B_BORDER_EACH_ITEM };

export const B_ITEMS_IN_ROW = 0;
export const B_ITEMS_IN_COLUMN = 1;
export const B_ITEMS_IN_MATRIX = 2;
export const menuLayouts = { B_ITEMS_IN_ROW, B_ITEMS_IN_COLUMN, B_ITEMS_IN_MATRIX };

export const B_SINGLE_SELECTION_LIST = 0;
export const B_MULTIPLE_SELECTION_LIST = 1;
export const listViewTypes = { B_SINGLE_SELECTION_LIST, B_MULTIPLE_SELECTION_LIST };

export const B_V_SCROLL_BAR_WIDTH = 14;
export const B_H_SCROLL_BAR_HEIGHT = 14;
