// Constants of the keyboard and the mouse.

export const B_SHIFT_KEY = 0x1;
export const B_COMMAND_KEY = 0x2;
export const B_CONTROL_KEY = 0x4;
export const B_CAPS_LOCK = 0x8;
export const B_SCROLL_LOCK = 0x10;
export const B_NUM_LOCK = 0x20;
export const B_OPTION_KEY = 0x40;
export const B_MENU_KEY = 0x80;
export const B_LEFT_SHIFT_KEY = 0x100;
export const B_RIGHT_SHIFT_KEY = 0x200;
export const B_LEFT_COMMAND_KEY = 0x400;
export const B_RIGHT_COMMAND_KEY = 0x800;
export const B_LEFT_CONTROL_KEY = 0x1000;
export const B_RIGHT_CONTROL_KEY = 0x2000;
export const B_LEFT_OPTION_KEY = 0x4000;
export const B_RIGHT_OPTION_KEY = 0x8000;
export const B_NO_COMMAND_KEY = 0x10000;
export const modifierKeys = {
  B_SHIFT_KEY,
  B_COMMAND_KEY,
  B_CONTROL_KEY,
  B_CAPS_LOCK,
  B_SCROLL_LOCK,
  B_NUM_LOCK,
  B_OPTION_KEY,
  B_MENU_KEY,
  B_LEFT_SHIFT_KEY,
  B_RIGHT_SHIFT_KEY,
  B_LEFT_COMMAND_KEY,
  B_RIGHT_COMMAND_KEY,
  B_LEFT_CONTROL_KEY,
  B_RIGHT_CONTROL_KEY,
  B_LEFT_OPTION_KEY,
  B_RIGHT_OPTION_KEY,
  B_NO_COMMAND_KEY,
};

export const B_HOME = 1;
export const B_END = 4;
export const B_INSERT = 5;
export const B_BACKSPACE = 8;
export const B_TAB = 9;
export const B_RETURN = 10;
export const B_ENTER = 10;
export const B_PAGE_UP = 11;
export const B_PAGE_DOWN = 12;
export const B_FUNCTION_KEY = 16;
export const B_ESCAPE = 27;
export const B_LEFT_ARROW = 28;
export const B_RIGHT_ARROW = 29;
export const B_UP_ARROW = 30;
export const B_DOWN_ARROW = 31;
export const B_SPACE = 32;
export const B_DELETE = 127;

export const B_F1_KEY = 2;
export const B_F2_KEY = 3;
export const B_F3_KEY = 4;
export const B_F4_KEY = 5;
export const B_F5_KEY = 6;
export const B_F6_KEY = 7;
export const B_F7_KEY = 8;
export const B_F8_KEY = 9;
export const B_F9_KEY = 10;
export const B_F10_KEY = 11;
export const B_F11_KEY = 12;
export const B_F12_KEY = 13;
export const B_PRINT_KEY = 14;
export const B_SCROLL_KEY = 15;
export const B_PAUSE_KEY = 16;

export const B_PRIMARY_MOUSE_BUTTON = 1;
export const B_SECONDARY_MOUSE_BUTTON = 2;
export const B_TERTIARY_MOUSE_BUTTON = 4;

export const B_ENTERED_VIEW = 0;
export const B_INSIDE_VIEW = 1;
export const B_EXITED_VIEW = 2;
export const B_OUTSIDE_VIEW = 3;

export const B_POINTER_EVENTS = 1;
export const B_KEYBOARD_EVENTS = 2;
export const eventMasks = { B_POINTER_EVENTS, B_KEYBOARD_EVENTS };

export const B_LOCK_WINDOW_FOCUS = 1;
export const B_SUSPEND_VIEW_FOCUS = 2;
export const B_NO_POINTER_HISTORY = 4;
export const B_FULL_POINTER_HISTORY = 8;

export const B_SKIP_MESSAGE = 0;
export const B_DISPATCH_MESSAGE = 1;
