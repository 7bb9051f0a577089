// The types that a description may give its properties, imported as `t`.
export { list, nullable, object, record, reference } from "./compound-types.js";
export { enumeration, flags } from "./named-types.js";
export {
  bool,
  color,
  count,
  float,
  int32,
  integer,
  json,
  message,
  microseconds,
  point,
  rect,
  size,
  status,
  string,
} from "./scalar-types.js";
