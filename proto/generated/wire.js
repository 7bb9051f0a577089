/*eslint-disable block-scoped-var, id-length, no-control-regex, no-magic-numbers, no-mixed-operators, no-prototype-builtins, no-redeclare, no-shadow, no-var, sort-vars, default-case, jsdoc/require-param*/
import $protobuf from "protobufjs/minimal.js";

// Common aliases
const $Reader = $protobuf.Reader, $Writer = $protobuf.Writer, $util = $protobuf.util;
const $Object = $util.global.Object, $undefined = $util.global.undefined, $Error = $util.global.Error, $RangeError = $util.global.RangeError;

// Exported root namespace
const $root = $protobuf.roots["behest-wire"] || ($protobuf.roots["behest-wire"] = {});

export const behest = $root.behest = (() => {

    /**
     * Namespace behest.
     * @exports behest
     * @namespace
     */
    const behest = {};

    behest.v1 = (function() {

        /**
         * Namespace v1.
         * @memberof behest
         * @namespace
         */
        const v1 = {};

        v1.Message = (function() {

            /**
             * Properties of a Message.
             * @typedef {Object} behest.v1.Message.$Properties
             * @property {number|null} [what] Message what
             * @property {Array.<behest.v1.Field.$Properties>|null} [fields] Message fields
             * @property {number|null} [cursor] Message cursor
             * @property {behest.v1.Envelope.$Properties|null} [envelope] Message envelope
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a Message.
             * @memberof behest.v1
             * @interface IMessage
             * @augments behest.v1.Message.$Properties
             * @deprecated Use behest.v1.Message.$Properties instead.
             */

            /**
             * Shape of a Message.
             * @typedef {behest.v1.Message.$Properties} behest.v1.Message.$Shape
             */

            /**
             * Constructs a new Message.
             * @memberof behest.v1
             * @classdesc Represents a Message.
             * @constructor
             * @param {behest.v1.Message.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Message = function (properties) {
                this.fields = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Message what.
             * @member {number} what
             * @memberof behest.v1.Message
             * @instance
             */
            Message.prototype.what = 0;

            /**
             * Message fields.
             * @member {Array.<behest.v1.Field.$Properties>} fields
             * @memberof behest.v1.Message
             * @instance
             */
            Message.prototype.fields = $util.emptyArray;

            /**
             * Message cursor.
             * @member {number|null|undefined} cursor
             * @memberof behest.v1.Message
             * @instance
             */
            Message.prototype.cursor = null;

            /**
             * Message envelope.
             * @member {behest.v1.Envelope.$Properties|null|undefined} envelope
             * @memberof behest.v1.Message
             * @instance
             */
            Message.prototype.envelope = null;

            // OneOf field names bound to virtual getters and setters
            let $oneOfFields;

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(Message.prototype, "_cursor", {
                get: $util.oneOfGetter($oneOfFields = ["cursor"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            /**
             * Encodes the specified Message message. Does not implicitly {@link behest.v1.Message.verify|verify} messages.
             * @function encode
             * @memberof behest.v1.Message
             * @static
             * @param {behest.v1.Message.$Properties} message Message message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Message.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.what != null && $Object.hasOwnProperty.call(message, "what") && message.what !== 0)
                    writer.uint32(/* id 1, wireType 5 =*/13).fixed32(message.what);
                if (message.fields != null && message.fields.length)
                    for (let i = 0; i < message.fields.length; ++i)
                        $root.behest.v1.Field.encode(message.fields[i], writer.uint32(/* id 2, wireType 2 =*/18).fork(), _depth + 1).ldelim();
                if (message.cursor != null && $Object.hasOwnProperty.call(message, "cursor"))
                    writer.uint32(/* id 3, wireType 0 =*/24).sint32(message.cursor);
                if (message.envelope != null && $Object.hasOwnProperty.call(message, "envelope"))
                    $root.behest.v1.Envelope.encode(message.envelope, writer.uint32(/* id 4, wireType 2 =*/34).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes a Message message from the specified reader or buffer.
             * @function decode
             * @memberof behest.v1.Message
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {behest.v1.Message & behest.v1.Message.$Shape} Message
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Message.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.behest.v1.Message();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 5)
                                break;
                            if (value = reader.fixed32())
                                message.what = value;
                            else
                                delete message.what;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            if (!(message.fields && message.fields.length))
                                message.fields = [];
                            message.fields.push($root.behest.v1.Field.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 3: {
                            if (wireType !== 0)
                                break;
                            message.cursor = reader.sint32();
                            message._cursor = "cursor";
                            continue;
                        }
                    case 4: {
                            if (wireType !== 2)
                                break;
                            message.envelope = $root.behest.v1.Envelope.decode(reader, reader.size(), $undefined, _depth + 1, message.envelope);
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            return Message;
        })();

        v1.Field = (function() {

            /**
             * Properties of a Field.
             * @typedef {Object} behest.v1.Field.$Properties
             * @property {string|null} [name] Field name
             * @property {number|null} [type] Field type
             * @property {Array.<boolean>|null} [bools] Field bools
             * @property {Array.<number>|null} [ints] Field ints
             * @property {Array.<number>|null} [uints] Field uints
             * @property {Array.<number>|null} [longs] Field longs
             * @property {Array.<number>|null} [ulongs] Field ulongs
             * @property {Array.<number>|null} [floats] Field floats
             * @property {Array.<number>|null} [doubles] Field doubles
             * @property {Array.<string>|null} [strings] Field strings
             * @property {Array.<behest.v1.Message.$Properties>|null} [messages] Field messages
             * @property {Array.<Uint8Array>|null} [raw] Field raw
             * @property {boolean|null} [fixedSize] Field fixedSize
             * @property {Uint8Array|null} [rawName] Field rawName
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a Field.
             * @memberof behest.v1
             * @interface IField
             * @augments behest.v1.Field.$Properties
             * @deprecated Use behest.v1.Field.$Properties instead.
             */

            /**
             * Shape of a Field.
             * @typedef {behest.v1.Field.$Properties} behest.v1.Field.$Shape
             */

            /**
             * Constructs a new Field.
             * @memberof behest.v1
             * @classdesc Represents a Field.
             * @constructor
             * @param {behest.v1.Field.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Field = function (properties) {
                this.bools = [];
                this.ints = [];
                this.uints = [];
                this.longs = [];
                this.ulongs = [];
                this.floats = [];
                this.doubles = [];
                this.strings = [];
                this.messages = [];
                this.raw = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Field name.
             * @member {string} name
             * @memberof behest.v1.Field
             * @instance
             */
            Field.prototype.name = "";

            /**
             * Field type.
             * @member {number} type
             * @memberof behest.v1.Field
             * @instance
             */
            Field.prototype.type = 0;

            /**
             * Field bools.
             * @member {Array.<boolean>} bools
             * @memberof behest.v1.Field
             * @instance
             */
            Field.prototype.bools = $util.emptyArray;

            /**
             * Field ints.
             * @member {Array.<number>} ints
             * @memberof behest.v1.Field
             * @instance
             */
            Field.prototype.ints = $util.emptyArray;

            /**
             * Field uints.
             * @member {Array.<number>} uints
             * @memberof behest.v1.Field
             * @instance
             */
            Field.prototype.uints = $util.emptyArray;

            /**
             * Field longs.
             * @member {Array.<number>} longs
             * @memberof behest.v1.Field
             * @instance
             */
            Field.prototype.longs = $util.emptyArray;

            /**
             * Field ulongs.
             * @member {Array.<number>} ulongs
             * @memberof behest.v1.Field
             * @instance
             */
            Field.prototype.ulongs = $util.emptyArray;

            /**
             * Field floats.
             * @member {Array.<number>} floats
             * @memberof behest.v1.Field
             * @instance
             */
            Field.prototype.floats = $util.emptyArray;

            /**
             * Field doubles.
             * @member {Array.<number>} doubles
             * @memberof behest.v1.Field
             * @instance
             */
            Field.prototype.doubles = $util.emptyArray;

            /**
             * Field strings.
             * @member {Array.<string>} strings
             * @memberof behest.v1.Field
             * @instance
             */
            Field.prototype.strings = $util.emptyArray;

            /**
             * Field messages.
             * @member {Array.<behest.v1.Message.$Properties>} messages
             * @memberof behest.v1.Field
             * @instance
             */
            Field.prototype.messages = $util.emptyArray;

            /**
             * Field raw.
             * @member {Array.<Uint8Array>} raw
             * @memberof behest.v1.Field
             * @instance
             */
            Field.prototype.raw = $util.emptyArray;

            /**
             * Field fixedSize.
             * @member {boolean|null|undefined} fixedSize
             * @memberof behest.v1.Field
             * @instance
             */
            Field.prototype.fixedSize = null;

            /**
             * Field rawName.
             * @member {Uint8Array|null|undefined} rawName
             * @memberof behest.v1.Field
             * @instance
             */
            Field.prototype.rawName = null;

            // OneOf field names bound to virtual getters and setters
            let $oneOfFields;

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(Field.prototype, "_fixedSize", {
                get: $util.oneOfGetter($oneOfFields = ["fixedSize"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(Field.prototype, "_rawName", {
                get: $util.oneOfGetter($oneOfFields = ["rawName"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            /**
             * Encodes the specified Field message. Does not implicitly {@link behest.v1.Field.verify|verify} messages.
             * @function encode
             * @memberof behest.v1.Field
             * @static
             * @param {behest.v1.Field.$Properties} message Field message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Field.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.name != null && $Object.hasOwnProperty.call(message, "name") && message.name !== "")
                    writer.uint32(/* id 1, wireType 2 =*/10).string(message.name);
                if (message.type != null && $Object.hasOwnProperty.call(message, "type") && message.type !== 0)
                    writer.uint32(/* id 2, wireType 5 =*/21).fixed32(message.type);
                if (message.bools != null && message.bools.length)
                    writer.uint32(/* id 3, wireType 2 =*/26).bools(message.bools);
                if (message.ints != null && message.ints.length)
                    writer.uint32(/* id 4, wireType 2 =*/34).sint32s(message.ints);
                if (message.uints != null && message.uints.length)
                    writer.uint32(/* id 5, wireType 2 =*/42).uint32s(message.uints);
                if (message.longs != null && message.longs.length)
                    writer.uint32(/* id 6, wireType 2 =*/50).sint64s(message.longs);
                if (message.ulongs != null && message.ulongs.length)
                    writer.uint32(/* id 7, wireType 2 =*/58).uint64s(message.ulongs);
                if (message.floats != null && message.floats.length)
                    writer.uint32(/* id 8, wireType 2 =*/66).floats(message.floats);
                if (message.doubles != null && message.doubles.length)
                    writer.uint32(/* id 9, wireType 2 =*/74).doubles(message.doubles);
                if (message.strings != null && message.strings.length)
                    for (let i = 0; i < message.strings.length; ++i)
                        writer.uint32(/* id 10, wireType 2 =*/82).string(message.strings[i]);
                if (message.messages != null && message.messages.length)
                    for (let i = 0; i < message.messages.length; ++i)
                        $root.behest.v1.Message.encode(message.messages[i], writer.uint32(/* id 11, wireType 2 =*/90).fork(), _depth + 1).ldelim();
                if (message.raw != null && message.raw.length)
                    for (let i = 0; i < message.raw.length; ++i)
                        writer.uint32(/* id 12, wireType 2 =*/98).bytes(message.raw[i]);
                if (message.fixedSize != null && $Object.hasOwnProperty.call(message, "fixedSize"))
                    writer.uint32(/* id 13, wireType 0 =*/104).bool(message.fixedSize);
                if (message.rawName != null && $Object.hasOwnProperty.call(message, "rawName"))
                    writer.uint32(/* id 14, wireType 2 =*/114).bytes(message.rawName);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes a Field message from the specified reader or buffer.
             * @function decode
             * @memberof behest.v1.Field
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {behest.v1.Field & behest.v1.Field.$Shape} Field
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Field.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.behest.v1.Field();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.stringVerify()).length)
                                message.name = value;
                            else
                                delete message.name;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 5)
                                break;
                            if (value = reader.fixed32())
                                message.type = value;
                            else
                                delete message.type;
                            continue;
                        }
                    case 3: {
                            if (wireType === 2) {
                                if (!(message.bools && message.bools.length))
                                    message.bools = [];
                                reader.bools(message.bools);
                                continue;
                            }
                            if (wireType !== 0)
                                break;
                            if (!(message.bools && message.bools.length))
                                message.bools = [];
                            message.bools.push(reader.bool());
                            continue;
                        }
                    case 4: {
                            if (wireType === 2) {
                                if (!(message.ints && message.ints.length))
                                    message.ints = [];
                                reader.sint32s(message.ints);
                                continue;
                            }
                            if (wireType !== 0)
                                break;
                            if (!(message.ints && message.ints.length))
                                message.ints = [];
                            message.ints.push(reader.sint32());
                            continue;
                        }
                    case 5: {
                            if (wireType === 2) {
                                if (!(message.uints && message.uints.length))
                                    message.uints = [];
                                reader.uint32s(message.uints);
                                continue;
                            }
                            if (wireType !== 0)
                                break;
                            if (!(message.uints && message.uints.length))
                                message.uints = [];
                            message.uints.push(reader.uint32());
                            continue;
                        }
                    case 6: {
                            if (wireType === 2) {
                                if (!(message.longs && message.longs.length))
                                    message.longs = [];
                                reader.sint64s(message.longs);
                                continue;
                            }
                            if (wireType !== 0)
                                break;
                            if (!(message.longs && message.longs.length))
                                message.longs = [];
                            message.longs.push(reader.sint64());
                            continue;
                        }
                    case 7: {
                            if (wireType === 2) {
                                if (!(message.ulongs && message.ulongs.length))
                                    message.ulongs = [];
                                reader.uint64s(message.ulongs);
                                continue;
                            }
                            if (wireType !== 0)
                                break;
                            if (!(message.ulongs && message.ulongs.length))
                                message.ulongs = [];
                            message.ulongs.push(reader.uint64());
                            continue;
                        }
                    case 8: {
                            if (wireType === 2) {
                                if (!(message.floats && message.floats.length))
                                    message.floats = [];
                                reader.floats(message.floats);
                                continue;
                            }
                            if (wireType !== 5)
                                break;
                            if (!(message.floats && message.floats.length))
                                message.floats = [];
                            message.floats.push(reader.float());
                            continue;
                        }
                    case 9: {
                            if (wireType === 2) {
                                if (!(message.doubles && message.doubles.length))
                                    message.doubles = [];
                                reader.doubles(message.doubles);
                                continue;
                            }
                            if (wireType !== 1)
                                break;
                            if (!(message.doubles && message.doubles.length))
                                message.doubles = [];
                            message.doubles.push(reader.double());
                            continue;
                        }
                    case 10: {
                            if (wireType !== 2)
                                break;
                            if (!(message.strings && message.strings.length))
                                message.strings = [];
                            message.strings.push(reader.stringVerify());
                            continue;
                        }
                    case 11: {
                            if (wireType !== 2)
                                break;
                            if (!(message.messages && message.messages.length))
                                message.messages = [];
                            message.messages.push($root.behest.v1.Message.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 12: {
                            if (wireType !== 2)
                                break;
                            if (!(message.raw && message.raw.length))
                                message.raw = [];
                            message.raw.push(reader.bytes());
                            continue;
                        }
                    case 13: {
                            if (wireType !== 0)
                                break;
                            message.fixedSize = reader.bool();
                            message._fixedSize = "fixedSize";
                            continue;
                        }
                    case 14: {
                            if (wireType !== 2)
                                break;
                            message.rawName = reader.bytes();
                            message._rawName = "rawName";
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            return Field;
        })();

        v1.Envelope = (function() {

            /**
             * Properties of an Envelope.
             * @typedef {Object} behest.v1.Envelope.$Properties
             * @property {number|null} [flags] Envelope flags
             * @property {number|null} [target] Envelope target
             * @property {number|null} [area] Envelope area
             * @property {number|null} [replyPort] Envelope replyPort
             * @property {number|null} [replyTarget] Envelope replyTarget
             * @property {number|null} [replyTeam] Envelope replyTeam
             * @property {Array.<number>|null} [chainOrder] Envelope chainOrder
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of an Envelope.
             * @memberof behest.v1
             * @interface IEnvelope
             * @augments behest.v1.Envelope.$Properties
             * @deprecated Use behest.v1.Envelope.$Properties instead.
             */

            /**
             * Shape of an Envelope.
             * @typedef {behest.v1.Envelope.$Properties} behest.v1.Envelope.$Shape
             */

            /**
             * Constructs a new Envelope.
             * @memberof behest.v1
             * @classdesc Represents an Envelope.
             * @constructor
             * @param {behest.v1.Envelope.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Envelope = function (properties) {
                this.chainOrder = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Envelope flags.
             * @member {number} flags
             * @memberof behest.v1.Envelope
             * @instance
             */
            Envelope.prototype.flags = 0;

            /**
             * Envelope target.
             * @member {number} target
             * @memberof behest.v1.Envelope
             * @instance
             */
            Envelope.prototype.target = 0;

            /**
             * Envelope area.
             * @member {number} area
             * @memberof behest.v1.Envelope
             * @instance
             */
            Envelope.prototype.area = 0;

            /**
             * Envelope replyPort.
             * @member {number} replyPort
             * @memberof behest.v1.Envelope
             * @instance
             */
            Envelope.prototype.replyPort = 0;

            /**
             * Envelope replyTarget.
             * @member {number} replyTarget
             * @memberof behest.v1.Envelope
             * @instance
             */
            Envelope.prototype.replyTarget = 0;

            /**
             * Envelope replyTeam.
             * @member {number} replyTeam
             * @memberof behest.v1.Envelope
             * @instance
             */
            Envelope.prototype.replyTeam = 0;

            /**
             * Envelope chainOrder.
             * @member {Array.<number>} chainOrder
             * @memberof behest.v1.Envelope
             * @instance
             */
            Envelope.prototype.chainOrder = $util.emptyArray;

            /**
             * Encodes the specified Envelope message. Does not implicitly {@link behest.v1.Envelope.verify|verify} messages.
             * @function encode
             * @memberof behest.v1.Envelope
             * @static
             * @param {behest.v1.Envelope.$Properties} message Envelope message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Envelope.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.flags != null && $Object.hasOwnProperty.call(message, "flags") && message.flags !== 0)
                    writer.uint32(/* id 1, wireType 0 =*/8).uint32(message.flags);
                if (message.target != null && $Object.hasOwnProperty.call(message, "target") && message.target !== 0)
                    writer.uint32(/* id 2, wireType 0 =*/16).sint32(message.target);
                if (message.area != null && $Object.hasOwnProperty.call(message, "area") && message.area !== 0)
                    writer.uint32(/* id 3, wireType 0 =*/24).sint32(message.area);
                if (message.replyPort != null && $Object.hasOwnProperty.call(message, "replyPort") && message.replyPort !== 0)
                    writer.uint32(/* id 4, wireType 0 =*/32).sint32(message.replyPort);
                if (message.replyTarget != null && $Object.hasOwnProperty.call(message, "replyTarget") && message.replyTarget !== 0)
                    writer.uint32(/* id 5, wireType 0 =*/40).sint32(message.replyTarget);
                if (message.replyTeam != null && $Object.hasOwnProperty.call(message, "replyTeam") && message.replyTeam !== 0)
                    writer.uint32(/* id 6, wireType 0 =*/48).sint32(message.replyTeam);
                if (message.chainOrder != null && message.chainOrder.length)
                    writer.uint32(/* id 7, wireType 2 =*/58).uint32s(message.chainOrder);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes an Envelope message from the specified reader or buffer.
             * @function decode
             * @memberof behest.v1.Envelope
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {behest.v1.Envelope & behest.v1.Envelope.$Shape} Envelope
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Envelope.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.behest.v1.Envelope();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.flags = value;
                            else
                                delete message.flags;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.sint32())
                                message.target = value;
                            else
                                delete message.target;
                            continue;
                        }
                    case 3: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.sint32())
                                message.area = value;
                            else
                                delete message.area;
                            continue;
                        }
                    case 4: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.sint32())
                                message.replyPort = value;
                            else
                                delete message.replyPort;
                            continue;
                        }
                    case 5: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.sint32())
                                message.replyTarget = value;
                            else
                                delete message.replyTarget;
                            continue;
                        }
                    case 6: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.sint32())
                                message.replyTeam = value;
                            else
                                delete message.replyTeam;
                            continue;
                        }
                    case 7: {
                            if (wireType === 2) {
                                if (!(message.chainOrder && message.chainOrder.length))
                                    message.chainOrder = [];
                                reader.uint32s(message.chainOrder);
                                continue;
                            }
                            if (wireType !== 0)
                                break;
                            if (!(message.chainOrder && message.chainOrder.length))
                                message.chainOrder = [];
                            message.chainOrder.push(reader.uint32());
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            return Envelope;
        })();

        v1.Body = (function() {

            /**
             * Properties of a Body.
             * @typedef {Object} behest.v1.Body.$Properties
             * @property {string|null} [json] Body json
             * @property {behest.v1.Message.$Properties|null} [message] Body message
             * @property {behest.v1.Message.$Properties|null} [reply] Body reply
             * @property {Array.<behest.v1.Message.$Properties>|null} [invoked] Body invoked
             * @property {Uint8Array|null} [archive] Body archive
             * @property {Uint8Array|null} [bytes] Body bytes
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a Body.
             * @memberof behest.v1
             * @interface IBody
             * @augments behest.v1.Body.$Properties
             * @deprecated Use behest.v1.Body.$Properties instead.
             */

            /**
             * Shape of a Body.
             * @typedef {behest.v1.Body.$Properties} behest.v1.Body.$Shape
             */

            /**
             * Constructs a new Body.
             * @memberof behest.v1
             * @classdesc Represents a Body.
             * @constructor
             * @param {behest.v1.Body.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Body = function (properties) {
                this.invoked = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Body json.
             * @member {string} json
             * @memberof behest.v1.Body
             * @instance
             */
            Body.prototype.json = "";

            /**
             * Body message.
             * @member {behest.v1.Message.$Properties|null|undefined} message
             * @memberof behest.v1.Body
             * @instance
             */
            Body.prototype.message = null;

            /**
             * Body reply.
             * @member {behest.v1.Message.$Properties|null|undefined} reply
             * @memberof behest.v1.Body
             * @instance
             */
            Body.prototype.reply = null;

            /**
             * Body invoked.
             * @member {Array.<behest.v1.Message.$Properties>} invoked
             * @memberof behest.v1.Body
             * @instance
             */
            Body.prototype.invoked = $util.emptyArray;

            /**
             * Body archive.
             * @member {Uint8Array|null|undefined} archive
             * @memberof behest.v1.Body
             * @instance
             */
            Body.prototype.archive = null;

            /**
             * Body bytes.
             * @member {Uint8Array|null|undefined} bytes
             * @memberof behest.v1.Body
             * @instance
             */
            Body.prototype.bytes = null;

            // OneOf field names bound to virtual getters and setters
            let $oneOfFields;

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(Body.prototype, "_archive", {
                get: $util.oneOfGetter($oneOfFields = ["archive"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(Body.prototype, "_bytes", {
                get: $util.oneOfGetter($oneOfFields = ["bytes"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            /**
             * Encodes the specified Body message. Does not implicitly {@link behest.v1.Body.verify|verify} messages.
             * @function encode
             * @memberof behest.v1.Body
             * @static
             * @param {behest.v1.Body.$Properties} message Body message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Body.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.json != null && $Object.hasOwnProperty.call(message, "json") && message.json !== "")
                    writer.uint32(/* id 1, wireType 2 =*/10).string(message.json);
                if (message.message != null && $Object.hasOwnProperty.call(message, "message"))
                    $root.behest.v1.Message.encode(message.message, writer.uint32(/* id 2, wireType 2 =*/18).fork(), _depth + 1).ldelim();
                if (message.reply != null && $Object.hasOwnProperty.call(message, "reply"))
                    $root.behest.v1.Message.encode(message.reply, writer.uint32(/* id 3, wireType 2 =*/26).fork(), _depth + 1).ldelim();
                if (message.invoked != null && message.invoked.length)
                    for (let i = 0; i < message.invoked.length; ++i)
                        $root.behest.v1.Message.encode(message.invoked[i], writer.uint32(/* id 4, wireType 2 =*/34).fork(), _depth + 1).ldelim();
                if (message.archive != null && $Object.hasOwnProperty.call(message, "archive"))
                    writer.uint32(/* id 5, wireType 2 =*/42).bytes(message.archive);
                if (message.bytes != null && $Object.hasOwnProperty.call(message, "bytes"))
                    writer.uint32(/* id 6, wireType 2 =*/50).bytes(message.bytes);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes a Body message from the specified reader or buffer.
             * @function decode
             * @memberof behest.v1.Body
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {behest.v1.Body & behest.v1.Body.$Shape} Body
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Body.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.behest.v1.Body();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.stringVerify()).length)
                                message.json = value;
                            else
                                delete message.json;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            message.message = $root.behest.v1.Message.decode(reader, reader.size(), $undefined, _depth + 1, message.message);
                            continue;
                        }
                    case 3: {
                            if (wireType !== 2)
                                break;
                            message.reply = $root.behest.v1.Message.decode(reader, reader.size(), $undefined, _depth + 1, message.reply);
                            continue;
                        }
                    case 4: {
                            if (wireType !== 2)
                                break;
                            if (!(message.invoked && message.invoked.length))
                                message.invoked = [];
                            message.invoked.push($root.behest.v1.Message.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 5: {
                            if (wireType !== 2)
                                break;
                            message.archive = reader.bytes();
                            message._archive = "archive";
                            continue;
                        }
                    case 6: {
                            if (wireType !== 2)
                                break;
                            message.bytes = reader.bytes();
                            message._bytes = "bytes";
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            return Body;
        })();

        v1.ClientFrame = (function() {

            /**
             * Properties of a ClientFrame.
             * @typedef {Object} behest.v1.ClientFrame.$Properties
             * @property {number|null} [id] ClientFrame id
             * @property {string|null} [op] ClientFrame op
             * @property {string|null} [session] ClientFrame session
             * @property {behest.v1.Body.$Properties|null} [params] ClientFrame params
             * @property {number|null} [ack] ClientFrame ack
             * @property {number|null} [oldest] ClientFrame oldest
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a ClientFrame.
             * @memberof behest.v1
             * @interface IClientFrame
             * @augments behest.v1.ClientFrame.$Properties
             * @deprecated Use behest.v1.ClientFrame.$Properties instead.
             */

            /**
             * Shape of a ClientFrame.
             * @typedef {behest.v1.ClientFrame.$Properties} behest.v1.ClientFrame.$Shape
             */

            /**
             * Constructs a new ClientFrame.
             * @memberof behest.v1
             * @classdesc Represents a ClientFrame.
             * @constructor
             * @param {behest.v1.ClientFrame.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const ClientFrame = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * ClientFrame id.
             * @member {number} id
             * @memberof behest.v1.ClientFrame
             * @instance
             */
            ClientFrame.prototype.id = $util.Long ? $util.Long.fromBits(0,0,true) : 0;

            /**
             * ClientFrame op.
             * @member {string} op
             * @memberof behest.v1.ClientFrame
             * @instance
             */
            ClientFrame.prototype.op = "";

            /**
             * ClientFrame session.
             * @member {string} session
             * @memberof behest.v1.ClientFrame
             * @instance
             */
            ClientFrame.prototype.session = "";

            /**
             * ClientFrame params.
             * @member {behest.v1.Body.$Properties|null|undefined} params
             * @memberof behest.v1.ClientFrame
             * @instance
             */
            ClientFrame.prototype.params = null;

            /**
             * ClientFrame ack.
             * @member {number} ack
             * @memberof behest.v1.ClientFrame
             * @instance
             */
            ClientFrame.prototype.ack = $util.Long ? $util.Long.fromBits(0,0,true) : 0;

            /**
             * ClientFrame oldest.
             * @member {number} oldest
             * @memberof behest.v1.ClientFrame
             * @instance
             */
            ClientFrame.prototype.oldest = $util.Long ? $util.Long.fromBits(0,0,true) : 0;

            /**
             * Encodes the specified ClientFrame message. Does not implicitly {@link behest.v1.ClientFrame.verify|verify} messages.
             * @function encode
             * @memberof behest.v1.ClientFrame
             * @static
             * @param {behest.v1.ClientFrame.$Properties} message ClientFrame message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            ClientFrame.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.id != null && $Object.hasOwnProperty.call(message, "id") && (typeof message.id === "object" ? message.id.low || message.id.high : message.id !== 0))
                    writer.uint32(/* id 1, wireType 0 =*/8).uint64(message.id);
                if (message.op != null && $Object.hasOwnProperty.call(message, "op") && message.op !== "")
                    writer.uint32(/* id 2, wireType 2 =*/18).string(message.op);
                if (message.session != null && $Object.hasOwnProperty.call(message, "session") && message.session !== "")
                    writer.uint32(/* id 3, wireType 2 =*/26).string(message.session);
                if (message.params != null && $Object.hasOwnProperty.call(message, "params"))
                    $root.behest.v1.Body.encode(message.params, writer.uint32(/* id 4, wireType 2 =*/34).fork(), _depth + 1).ldelim();
                if (message.ack != null && $Object.hasOwnProperty.call(message, "ack") && (typeof message.ack === "object" ? message.ack.low || message.ack.high : message.ack !== 0))
                    writer.uint32(/* id 5, wireType 0 =*/40).uint64(message.ack);
                if (message.oldest != null && $Object.hasOwnProperty.call(message, "oldest") && (typeof message.oldest === "object" ? message.oldest.low || message.oldest.high : message.oldest !== 0))
                    writer.uint32(/* id 6, wireType 0 =*/48).uint64(message.oldest);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes a ClientFrame message from the specified reader or buffer.
             * @function decode
             * @memberof behest.v1.ClientFrame
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {behest.v1.ClientFrame & behest.v1.ClientFrame.$Shape} ClientFrame
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            ClientFrame.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.behest.v1.ClientFrame();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 0)
                                break;
                            if (typeof (value = reader.uint64()) === "object" ? value.low || value.high : value !== 0)
                                message.id = value;
                            else
                                delete message.id;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.stringVerify()).length)
                                message.op = value;
                            else
                                delete message.op;
                            continue;
                        }
                    case 3: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.stringVerify()).length)
                                message.session = value;
                            else
                                delete message.session;
                            continue;
                        }
                    case 4: {
                            if (wireType !== 2)
                                break;
                            message.params = $root.behest.v1.Body.decode(reader, reader.size(), $undefined, _depth + 1, message.params);
                            continue;
                        }
                    case 5: {
                            if (wireType !== 0)
                                break;
                            if (typeof (value = reader.uint64()) === "object" ? value.low || value.high : value !== 0)
                                message.ack = value;
                            else
                                delete message.ack;
                            continue;
                        }
                    case 6: {
                            if (wireType !== 0)
                                break;
                            if (typeof (value = reader.uint64()) === "object" ? value.low || value.high : value !== 0)
                                message.oldest = value;
                            else
                                delete message.oldest;
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            return ClientFrame;
        })();

        v1.ServerFrame = (function() {

            /**
             * Properties of a ServerFrame.
             * @typedef {Object} behest.v1.ServerFrame.$Properties
             * @property {number|null} [id] ServerFrame id
             * @property {number|null} [seq] ServerFrame seq
             * @property {behest.v1.Body.$Properties|null} [result] ServerFrame result
             * @property {behest.v1.Body.$Properties|null} [error] ServerFrame error
             * @property {behest.v1.Body.$Properties|null} [event] ServerFrame event
             * @property {"result"|"error"|"event"} [kind] ServerFrame kind
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a ServerFrame.
             * @memberof behest.v1
             * @interface IServerFrame
             * @augments behest.v1.ServerFrame.$Properties
             * @deprecated Use behest.v1.ServerFrame.$Properties instead.
             */

            /**
             * Narrowed shape of a ServerFrame.
             * @typedef {{
             *   id?: number|null;
             *   seq?: number|null;
             *   result?: behest.v1.Body.$Shape|null;
             *   error?: behest.v1.Body.$Shape|null;
             *   event?: behest.v1.Body.$Shape|null;
             *   $unknowns?: Array.<Uint8Array>;
             * } & (
             *   ({ kind?: undefined; result?: null; error?: null; event?: null }|{ kind?: "result"; result: behest.v1.Body.$Shape; error?: null; event?: null }|{ kind?: "error"; result?: null; error: behest.v1.Body.$Shape; event?: null }|{ kind?: "event"; result?: null; error?: null; event: behest.v1.Body.$Shape })
             * )} behest.v1.ServerFrame.$Shape
             */

            /**
             * Constructs a new ServerFrame.
             * @memberof behest.v1
             * @classdesc Represents a ServerFrame.
             * @constructor
             * @param {behest.v1.ServerFrame.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const ServerFrame = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * ServerFrame id.
             * @member {number} id
             * @memberof behest.v1.ServerFrame
             * @instance
             */
            ServerFrame.prototype.id = $util.Long ? $util.Long.fromBits(0,0,true) : 0;

            /**
             * ServerFrame seq.
             * @member {number} seq
             * @memberof behest.v1.ServerFrame
             * @instance
             */
            ServerFrame.prototype.seq = $util.Long ? $util.Long.fromBits(0,0,true) : 0;

            /**
             * ServerFrame result.
             * @member {behest.v1.Body.$Properties|null|undefined} result
             * @memberof behest.v1.ServerFrame
             * @instance
             */
            ServerFrame.prototype.result = null;

            /**
             * ServerFrame error.
             * @member {behest.v1.Body.$Properties|null|undefined} error
             * @memberof behest.v1.ServerFrame
             * @instance
             */
            ServerFrame.prototype.error = null;

            /**
             * ServerFrame event.
             * @member {behest.v1.Body.$Properties|null|undefined} event
             * @memberof behest.v1.ServerFrame
             * @instance
             */
            ServerFrame.prototype.event = null;

            // OneOf field names bound to virtual getters and setters
            let $oneOfFields;

            /**
             * ServerFrame kind.
             * @member {"result"|"error"|"event"|undefined} kind
             * @memberof behest.v1.ServerFrame
             * @instance
             */
            $Object.defineProperty(ServerFrame.prototype, "kind", {
                get: $util.oneOfGetter($oneOfFields = ["result", "error", "event"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            /**
             * Encodes the specified ServerFrame message. Does not implicitly {@link behest.v1.ServerFrame.verify|verify} messages.
             * @function encode
             * @memberof behest.v1.ServerFrame
             * @static
             * @param {behest.v1.ServerFrame.$Properties} message ServerFrame message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            ServerFrame.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.id != null && $Object.hasOwnProperty.call(message, "id") && (typeof message.id === "object" ? message.id.low || message.id.high : message.id !== 0))
                    writer.uint32(/* id 1, wireType 0 =*/8).uint64(message.id);
                if (message.seq != null && $Object.hasOwnProperty.call(message, "seq") && (typeof message.seq === "object" ? message.seq.low || message.seq.high : message.seq !== 0))
                    writer.uint32(/* id 2, wireType 0 =*/16).uint64(message.seq);
                if (message.result != null && $Object.hasOwnProperty.call(message, "result"))
                    $root.behest.v1.Body.encode(message.result, writer.uint32(/* id 3, wireType 2 =*/26).fork(), _depth + 1).ldelim();
                if (message.error != null && $Object.hasOwnProperty.call(message, "error"))
                    $root.behest.v1.Body.encode(message.error, writer.uint32(/* id 4, wireType 2 =*/34).fork(), _depth + 1).ldelim();
                if (message.event != null && $Object.hasOwnProperty.call(message, "event"))
                    $root.behest.v1.Body.encode(message.event, writer.uint32(/* id 5, wireType 2 =*/42).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes a ServerFrame message from the specified reader or buffer.
             * @function decode
             * @memberof behest.v1.ServerFrame
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {behest.v1.ServerFrame & behest.v1.ServerFrame.$Shape} ServerFrame
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            ServerFrame.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.behest.v1.ServerFrame();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 0)
                                break;
                            if (typeof (value = reader.uint64()) === "object" ? value.low || value.high : value !== 0)
                                message.id = value;
                            else
                                delete message.id;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 0)
                                break;
                            if (typeof (value = reader.uint64()) === "object" ? value.low || value.high : value !== 0)
                                message.seq = value;
                            else
                                delete message.seq;
                            continue;
                        }
                    case 3: {
                            if (wireType !== 2)
                                break;
                            message.result = $root.behest.v1.Body.decode(reader, reader.size(), $undefined, _depth + 1, message.result);
                            message.kind = "result";
                            continue;
                        }
                    case 4: {
                            if (wireType !== 2)
                                break;
                            message.error = $root.behest.v1.Body.decode(reader, reader.size(), $undefined, _depth + 1, message.error);
                            message.kind = "error";
                            continue;
                        }
                    case 5: {
                            if (wireType !== 2)
                                break;
                            message.event = $root.behest.v1.Body.decode(reader, reader.size(), $undefined, _depth + 1, message.event);
                            message.kind = "event";
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            return ServerFrame;
        })();

        return v1;
    })();

    return behest;
})();

export {
  $root as default
};
