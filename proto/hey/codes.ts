// How hey prints a type or command code.
import * as commands from "../constants/commands.js";
import * as specifiers from "../constants/specifiers.js";
import { B_BAD_SCRIPT_SYNTAX, B_ERROR } from "../constants/status.js";
import * as types from "../constants/types.js";
import { fourCCText } from "../four-cc.js";

// Only the names that BeOS R5's hey knew, because scripts match its output.
const typeNames = `ANY ASCII BOOL CHAR COLOR_8_BIT DOUBLE FLOAT GRAYSCALE_8_BIT INT8 INT16 INT32
  INT64 MESSAGE MESSENGER MIME MONOCHROME_1_BIT OBJECT OFF_T PATTERN POINT POINTER PROPERTY_INFO RAW
  RECT REF RGB_32_BIT RGB_COLOR SIZE_T SSIZE_T STRING TIME UINT8 UINT16 UINT32 UINT64`;
const formNames = "NO DIRECT INDEX REVERSE_INDEX RANGE REVERSE_RANGE NAME";
const commandNames = `ABOUT_REQUESTED ARCHIVED_OBJECT ARGV_RECEIVED BAD_SCRIPT_SYNTAX CANCEL COPY
  COUNT_PROPERTIES CREATE_PROPERTY CUT DELETE_PROPERTY ERROR EXECUTE_PROPERTY GET_PROPERTY
  GET_SUPPORTED_SUITES KEY_DOWN KEY_UP MESSAGE_NOT_UNDERSTOOD MINIMIZE MOUSE_DOWN MOUSE_ENTER_EXIT
  MOUSE_MOVED MOUSE_UP NODE_MONITOR NO_REPLY PASTE PULSE QUERY_UPDATE QUIT_REQUESTED READY_TO_RUN
  REFS_RECEIVED REPLY RESET_STATUS_BAR SAVE_REQUESTED SCREEN_CHANGED SELECT_ALL SET_PROPERTY
  SIMPLE_DATA UPDATE_STATUS_BAR VALUE_CHANGED VIEW_MOVED VIEW_RESIZED WINDOW_ACTIVATED WINDOW_MOVED
  WINDOW_RESIZED WORKSPACES_CHANGED WORKSPACE_ACTIVATED ZOOM`;

function named(stems: string, suffix: string, codes: Record<string, number>): [number, string][] {
  const names = stems.split(/\s+/).map((stem) => `B_${stem}${suffix}`);
  return Object.entries(codes)
    .filter(([name]) => names.includes(name))
    .map(([name, code]) => [code >>> 0, name]);
}

const names = new Map([
  ...named(typeNames, "_TYPE", types),
  ...named(formNames, "_SPECIFIER", specifiers),
  ...named(commandNames, "", { ...commands, B_BAD_SCRIPT_SYNTAX, B_ERROR }),
]);

/** `B_REPLY`, or else as {@link codeLiteral}. */
export function codeName(code: number): string {
  return names.get(code) ?? codeLiteral(code);
}

/** `'abcd'` where the characters can be printed, or else `1234L`. */
export function codeLiteral(code: number): string {
  const characters = fourCCText(code).replace(/^\0{1,3}/, "");
  return /^[ -\x7f]+$/.test(characters) ? `'${characters}'` : `${code | 0}L`;
}
