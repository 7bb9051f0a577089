// The forms of a scripting specifier.

export const B_NO_SPECIFIER = 0;
export const B_DIRECT_SPECIFIER = 1;
export const B_INDEX_SPECIFIER = 2;
export const B_REVERSE_INDEX_SPECIFIER = 3;
export const B_RANGE_SPECIFIER = 4;
export const B_REVERSE_RANGE_SPECIFIER = 5;
export const B_NAME_SPECIFIER = 6;
export const B_ID_SPECIFIER = 7;
export const B_SPECIFIERS_END = 128;
