/*eslint-disable block-scoped-var, id-length, no-control-regex, no-magic-numbers, no-mixed-operators, no-prototype-builtins, no-redeclare, no-shadow, no-var, sort-vars, default-case, jsdoc/require-param*/
import $protobuf from "protobufjs/minimal.js";

// Common aliases
const $Reader = $protobuf.Reader, $Writer = $protobuf.Writer, $util = $protobuf.util;
const $Object = $util.global.Object, $undefined = $util.global.undefined, $Error = $util.global.Error, $RangeError = $util.global.RangeError;

// Exported root namespace
const $root = $protobuf.roots["behest-drawing"] || ($protobuf.roots["behest-drawing"] = {});

export const behest = $root.behest = (() => {

    /**
     * Namespace behest.
     * @exports behest
     * @namespace
     */
    const behest = {};

    behest.drawing = (function() {

        /**
         * Namespace drawing.
         * @memberof behest
         * @namespace
         */
        const drawing = {};

        drawing.RenderRequest = (function() {

            /**
             * Properties of a RenderRequest.
             * @typedef {Object} behest.drawing.RenderRequest.$Properties
             * @property {Array.<behest.drawing.Command.$Properties>|null} [commands] RenderRequest commands
             * @property {Array.<behest.drawing.Bitmap.$Properties>|null} [bitmaps] RenderRequest bitmaps
             * @property {Array.<behest.drawing.Box.$Properties>|null} [areas] RenderRequest areas
             * @property {number|null} [scale] RenderRequest scale
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a RenderRequest.
             * @memberof behest.drawing
             * @interface IRenderRequest
             * @augments behest.drawing.RenderRequest.$Properties
             * @deprecated Use behest.drawing.RenderRequest.$Properties instead.
             */

            /**
             * Shape of a RenderRequest.
             * @typedef {{
             *   commands?: Array.<behest.drawing.Command.$Shape>|null;
             *   bitmaps?: Array.<behest.drawing.Bitmap.$Shape>|null;
             *   areas?: Array.<behest.drawing.Box.$Shape>|null;
             *   scale?: number|null;
             *   $unknowns?: Array.<Uint8Array>;
             * }} behest.drawing.RenderRequest.$Shape
             */

            /**
             * Constructs a new RenderRequest.
             * @memberof behest.drawing
             * @classdesc Represents a RenderRequest.
             * @constructor
             * @param {behest.drawing.RenderRequest.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const RenderRequest = function (properties) {
                this.commands = [];
                this.bitmaps = [];
                this.areas = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * RenderRequest commands.
             * @member {Array.<behest.drawing.Command.$Properties>} commands
             * @memberof behest.drawing.RenderRequest
             * @instance
             */
            RenderRequest.prototype.commands = $util.emptyArray;

            /**
             * RenderRequest bitmaps.
             * @member {Array.<behest.drawing.Bitmap.$Properties>} bitmaps
             * @memberof behest.drawing.RenderRequest
             * @instance
             */
            RenderRequest.prototype.bitmaps = $util.emptyArray;

            /**
             * RenderRequest areas.
             * @member {Array.<behest.drawing.Box.$Properties>} areas
             * @memberof behest.drawing.RenderRequest
             * @instance
             */
            RenderRequest.prototype.areas = $util.emptyArray;

            /**
             * RenderRequest scale.
             * @member {number} scale
             * @memberof behest.drawing.RenderRequest
             * @instance
             */
            RenderRequest.prototype.scale = 0;

            /**
             * Encodes the specified RenderRequest message. Does not implicitly {@link behest.drawing.RenderRequest.verify|verify} messages.
             * @function encode
             * @memberof behest.drawing.RenderRequest
             * @static
             * @param {behest.drawing.RenderRequest.$Properties} message RenderRequest message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            RenderRequest.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.commands != null && message.commands.length)
                    for (let i = 0; i < message.commands.length; ++i)
                        $root.behest.drawing.Command.encode(message.commands[i], writer.uint32(/* id 1, wireType 2 =*/10).fork(), _depth + 1).ldelim();
                if (message.bitmaps != null && message.bitmaps.length)
                    for (let i = 0; i < message.bitmaps.length; ++i)
                        $root.behest.drawing.Bitmap.encode(message.bitmaps[i], writer.uint32(/* id 2, wireType 2 =*/18).fork(), _depth + 1).ldelim();
                if (message.areas != null && message.areas.length)
                    for (let i = 0; i < message.areas.length; ++i)
                        $root.behest.drawing.Box.encode(message.areas[i], writer.uint32(/* id 3, wireType 2 =*/26).fork(), _depth + 1).ldelim();
                if (message.scale != null && $Object.hasOwnProperty.call(message, "scale") && message.scale !== 0)
                    writer.uint32(/* id 4, wireType 0 =*/32).uint32(message.scale);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes a RenderRequest message from the specified reader or buffer.
             * @function decode
             * @memberof behest.drawing.RenderRequest
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {behest.drawing.RenderRequest & behest.drawing.RenderRequest.$Shape} RenderRequest
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            RenderRequest.decode = function (reader, length, _end, _depth, _target) {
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
                message = _target || new $root.behest.drawing.RenderRequest();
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
                            if (!(message.commands && message.commands.length))
                                message.commands = [];
                            message.commands.push($root.behest.drawing.Command.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            if (!(message.bitmaps && message.bitmaps.length))
                                message.bitmaps = [];
                            message.bitmaps.push($root.behest.drawing.Bitmap.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 3: {
                            if (wireType !== 2)
                                break;
                            if (!(message.areas && message.areas.length))
                                message.areas = [];
                            message.areas.push($root.behest.drawing.Box.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 4: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.scale = value;
                            else
                                delete message.scale;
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

            return RenderRequest;
        })();

        drawing.RenderReply = (function() {

            /**
             * Properties of a RenderReply.
             * @typedef {Object} behest.drawing.RenderReply.$Properties
             * @property {Array.<Uint8Array>|null} [images] RenderReply images
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a RenderReply.
             * @memberof behest.drawing
             * @interface IRenderReply
             * @augments behest.drawing.RenderReply.$Properties
             * @deprecated Use behest.drawing.RenderReply.$Properties instead.
             */

            /**
             * Shape of a RenderReply.
             * @typedef {behest.drawing.RenderReply.$Properties} behest.drawing.RenderReply.$Shape
             */

            /**
             * Constructs a new RenderReply.
             * @memberof behest.drawing
             * @classdesc Represents a RenderReply.
             * @constructor
             * @param {behest.drawing.RenderReply.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const RenderReply = function (properties) {
                this.images = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * RenderReply images.
             * @member {Array.<Uint8Array>} images
             * @memberof behest.drawing.RenderReply
             * @instance
             */
            RenderReply.prototype.images = $util.emptyArray;

            /**
             * Encodes the specified RenderReply message. Does not implicitly {@link behest.drawing.RenderReply.verify|verify} messages.
             * @function encode
             * @memberof behest.drawing.RenderReply
             * @static
             * @param {behest.drawing.RenderReply.$Properties} message RenderReply message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            RenderReply.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.images != null && message.images.length)
                    for (let i = 0; i < message.images.length; ++i)
                        writer.uint32(/* id 1, wireType 2 =*/10).bytes(message.images[i]);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes a RenderReply message from the specified reader or buffer.
             * @function decode
             * @memberof behest.drawing.RenderReply
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {behest.drawing.RenderReply & behest.drawing.RenderReply.$Shape} RenderReply
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            RenderReply.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.behest.drawing.RenderReply();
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
                            if (!(message.images && message.images.length))
                                message.images = [];
                            message.images.push(reader.bytes());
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

            return RenderReply;
        })();

        drawing.Command = (function() {

            /**
             * Properties of a Command.
             * @typedef {Object} behest.drawing.Command.$Properties
             * @property {behest.drawing.Box.$Properties|null} [clip] Command clip
             * @property {behest.drawing.Ink.$Properties|null} [ink] Command ink
             * @property {behest.drawing.Box.$Properties|null} [box] Command box
             * @property {behest.drawing.Path.$Properties|null} [path] Command path
             * @property {behest.drawing.Text.$Properties|null} [text] Command text
             * @property {behest.drawing.Image.$Properties|null} [image] Command image
             * @property {"clip"|"ink"|"box"|"path"|"text"|"image"} [action] Command action
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a Command.
             * @memberof behest.drawing
             * @interface ICommand
             * @augments behest.drawing.Command.$Properties
             * @deprecated Use behest.drawing.Command.$Properties instead.
             */

            /**
             * Narrowed shape of a Command.
             * @typedef {{
             *   clip?: behest.drawing.Box.$Shape|null;
             *   ink?: behest.drawing.Ink.$Shape|null;
             *   box?: behest.drawing.Box.$Shape|null;
             *   path?: behest.drawing.Path.$Shape|null;
             *   text?: behest.drawing.Text.$Shape|null;
             *   image?: behest.drawing.Image.$Shape|null;
             *   $unknowns?: Array.<Uint8Array>;
             * } & (
             *   ({ action?: undefined; clip?: null; ink?: null; box?: null; path?: null; text?: null; image?: null }|{ action?: "clip"; clip: behest.drawing.Box.$Shape; ink?: null; box?: null; path?: null; text?: null; image?: null }|{ action?: "ink"; clip?: null; ink: behest.drawing.Ink.$Shape; box?: null; path?: null; text?: null; image?: null }|{ action?: "box"; clip?: null; ink?: null; box: behest.drawing.Box.$Shape; path?: null; text?: null; image?: null }|{ action?: "path"; clip?: null; ink?: null; box?: null; path: behest.drawing.Path.$Shape; text?: null; image?: null }|{ action?: "text"; clip?: null; ink?: null; box?: null; path?: null; text: behest.drawing.Text.$Shape; image?: null }|{ action?: "image"; clip?: null; ink?: null; box?: null; path?: null; text?: null; image: behest.drawing.Image.$Shape })
             * )} behest.drawing.Command.$Shape
             */

            /**
             * Constructs a new Command.
             * @memberof behest.drawing
             * @classdesc Represents a Command.
             * @constructor
             * @param {behest.drawing.Command.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Command = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Command clip.
             * @member {behest.drawing.Box.$Properties|null|undefined} clip
             * @memberof behest.drawing.Command
             * @instance
             */
            Command.prototype.clip = null;

            /**
             * Command ink.
             * @member {behest.drawing.Ink.$Properties|null|undefined} ink
             * @memberof behest.drawing.Command
             * @instance
             */
            Command.prototype.ink = null;

            /**
             * Command box.
             * @member {behest.drawing.Box.$Properties|null|undefined} box
             * @memberof behest.drawing.Command
             * @instance
             */
            Command.prototype.box = null;

            /**
             * Command path.
             * @member {behest.drawing.Path.$Properties|null|undefined} path
             * @memberof behest.drawing.Command
             * @instance
             */
            Command.prototype.path = null;

            /**
             * Command text.
             * @member {behest.drawing.Text.$Properties|null|undefined} text
             * @memberof behest.drawing.Command
             * @instance
             */
            Command.prototype.text = null;

            /**
             * Command image.
             * @member {behest.drawing.Image.$Properties|null|undefined} image
             * @memberof behest.drawing.Command
             * @instance
             */
            Command.prototype.image = null;

            // OneOf field names bound to virtual getters and setters
            let $oneOfFields;

            /**
             * Command action.
             * @member {"clip"|"ink"|"box"|"path"|"text"|"image"|undefined} action
             * @memberof behest.drawing.Command
             * @instance
             */
            $Object.defineProperty(Command.prototype, "action", {
                get: $util.oneOfGetter($oneOfFields = ["clip", "ink", "box", "path", "text", "image"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            /**
             * Encodes the specified Command message. Does not implicitly {@link behest.drawing.Command.verify|verify} messages.
             * @function encode
             * @memberof behest.drawing.Command
             * @static
             * @param {behest.drawing.Command.$Properties} message Command message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Command.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.clip != null && $Object.hasOwnProperty.call(message, "clip"))
                    $root.behest.drawing.Box.encode(message.clip, writer.uint32(/* id 1, wireType 2 =*/10).fork(), _depth + 1).ldelim();
                if (message.ink != null && $Object.hasOwnProperty.call(message, "ink"))
                    $root.behest.drawing.Ink.encode(message.ink, writer.uint32(/* id 2, wireType 2 =*/18).fork(), _depth + 1).ldelim();
                if (message.box != null && $Object.hasOwnProperty.call(message, "box"))
                    $root.behest.drawing.Box.encode(message.box, writer.uint32(/* id 3, wireType 2 =*/26).fork(), _depth + 1).ldelim();
                if (message.path != null && $Object.hasOwnProperty.call(message, "path"))
                    $root.behest.drawing.Path.encode(message.path, writer.uint32(/* id 4, wireType 2 =*/34).fork(), _depth + 1).ldelim();
                if (message.text != null && $Object.hasOwnProperty.call(message, "text"))
                    $root.behest.drawing.Text.encode(message.text, writer.uint32(/* id 5, wireType 2 =*/42).fork(), _depth + 1).ldelim();
                if (message.image != null && $Object.hasOwnProperty.call(message, "image"))
                    $root.behest.drawing.Image.encode(message.image, writer.uint32(/* id 6, wireType 2 =*/50).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes a Command message from the specified reader or buffer.
             * @function decode
             * @memberof behest.drawing.Command
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {behest.drawing.Command & behest.drawing.Command.$Shape} Command
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Command.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.behest.drawing.Command();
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
                            message.clip = $root.behest.drawing.Box.decode(reader, reader.size(), $undefined, _depth + 1, message.clip);
                            message.action = "clip";
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            message.ink = $root.behest.drawing.Ink.decode(reader, reader.size(), $undefined, _depth + 1, message.ink);
                            message.action = "ink";
                            continue;
                        }
                    case 3: {
                            if (wireType !== 2)
                                break;
                            message.box = $root.behest.drawing.Box.decode(reader, reader.size(), $undefined, _depth + 1, message.box);
                            message.action = "box";
                            continue;
                        }
                    case 4: {
                            if (wireType !== 2)
                                break;
                            message.path = $root.behest.drawing.Path.decode(reader, reader.size(), $undefined, _depth + 1, message.path);
                            message.action = "path";
                            continue;
                        }
                    case 5: {
                            if (wireType !== 2)
                                break;
                            message.text = $root.behest.drawing.Text.decode(reader, reader.size(), $undefined, _depth + 1, message.text);
                            message.action = "text";
                            continue;
                        }
                    case 6: {
                            if (wireType !== 2)
                                break;
                            message.image = $root.behest.drawing.Image.decode(reader, reader.size(), $undefined, _depth + 1, message.image);
                            message.action = "image";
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

            return Command;
        })();

        drawing.Box = (function() {

            /**
             * Properties of a Box.
             * @typedef {Object} behest.drawing.Box.$Properties
             * @property {number|null} [x] Box x
             * @property {number|null} [y] Box y
             * @property {number|null} [width] Box width
             * @property {number|null} [height] Box height
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a Box.
             * @memberof behest.drawing
             * @interface IBox
             * @augments behest.drawing.Box.$Properties
             * @deprecated Use behest.drawing.Box.$Properties instead.
             */

            /**
             * Shape of a Box.
             * @typedef {behest.drawing.Box.$Properties} behest.drawing.Box.$Shape
             */

            /**
             * Constructs a new Box.
             * @memberof behest.drawing
             * @classdesc Represents a Box.
             * @constructor
             * @param {behest.drawing.Box.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Box = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Box x.
             * @member {number} x
             * @memberof behest.drawing.Box
             * @instance
             */
            Box.prototype.x = 0;

            /**
             * Box y.
             * @member {number} y
             * @memberof behest.drawing.Box
             * @instance
             */
            Box.prototype.y = 0;

            /**
             * Box width.
             * @member {number} width
             * @memberof behest.drawing.Box
             * @instance
             */
            Box.prototype.width = 0;

            /**
             * Box height.
             * @member {number} height
             * @memberof behest.drawing.Box
             * @instance
             */
            Box.prototype.height = 0;

            /**
             * Encodes the specified Box message. Does not implicitly {@link behest.drawing.Box.verify|verify} messages.
             * @function encode
             * @memberof behest.drawing.Box
             * @static
             * @param {behest.drawing.Box.$Properties} message Box message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Box.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.x != null && $Object.hasOwnProperty.call(message, "x") && !$Object.is(message.x, 0))
                    writer.uint32(/* id 1, wireType 1 =*/9).double(message.x);
                if (message.y != null && $Object.hasOwnProperty.call(message, "y") && !$Object.is(message.y, 0))
                    writer.uint32(/* id 2, wireType 1 =*/17).double(message.y);
                if (message.width != null && $Object.hasOwnProperty.call(message, "width") && !$Object.is(message.width, 0))
                    writer.uint32(/* id 3, wireType 1 =*/25).double(message.width);
                if (message.height != null && $Object.hasOwnProperty.call(message, "height") && !$Object.is(message.height, 0))
                    writer.uint32(/* id 4, wireType 1 =*/33).double(message.height);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes a Box message from the specified reader or buffer.
             * @function decode
             * @memberof behest.drawing.Box
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {behest.drawing.Box & behest.drawing.Box.$Shape} Box
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Box.decode = function (reader, length, _end, _depth, _target) {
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
                message = _target || new $root.behest.drawing.Box();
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
                            if (wireType !== 1)
                                break;
                            if (!$Object.is(value = reader.double(), 0))
                                message.x = value;
                            else
                                delete message.x;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 1)
                                break;
                            if (!$Object.is(value = reader.double(), 0))
                                message.y = value;
                            else
                                delete message.y;
                            continue;
                        }
                    case 3: {
                            if (wireType !== 1)
                                break;
                            if (!$Object.is(value = reader.double(), 0))
                                message.width = value;
                            else
                                delete message.width;
                            continue;
                        }
                    case 4: {
                            if (wireType !== 1)
                                break;
                            if (!$Object.is(value = reader.double(), 0))
                                message.height = value;
                            else
                                delete message.height;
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

            return Box;
        })();

        drawing.Ink = (function() {

            /**
             * Properties of an Ink.
             * @typedef {Object} behest.drawing.Ink.$Properties
             * @property {number|null} [mode] Ink mode
             * @property {number|null} [high] Ink high
             * @property {number|null} [low] Ink low
             * @property {Uint8Array|null} [pattern] Ink pattern
             * @property {number|null} [patternX] Ink patternX
             * @property {number|null} [patternY] Ink patternY
             * @property {behest.drawing.Gradient.$Properties|null} [gradient] Ink gradient
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of an Ink.
             * @memberof behest.drawing
             * @interface IInk
             * @augments behest.drawing.Ink.$Properties
             * @deprecated Use behest.drawing.Ink.$Properties instead.
             */

            /**
             * Shape of an Ink.
             * @typedef {behest.drawing.Ink.$Properties} behest.drawing.Ink.$Shape
             */

            /**
             * Constructs a new Ink.
             * @memberof behest.drawing
             * @classdesc Represents an Ink.
             * @constructor
             * @param {behest.drawing.Ink.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Ink = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Ink mode.
             * @member {number} mode
             * @memberof behest.drawing.Ink
             * @instance
             */
            Ink.prototype.mode = 0;

            /**
             * Ink high.
             * @member {number} high
             * @memberof behest.drawing.Ink
             * @instance
             */
            Ink.prototype.high = 0;

            /**
             * Ink low.
             * @member {number} low
             * @memberof behest.drawing.Ink
             * @instance
             */
            Ink.prototype.low = 0;

            /**
             * Ink pattern.
             * @member {Uint8Array} pattern
             * @memberof behest.drawing.Ink
             * @instance
             */
            Ink.prototype.pattern = $util.newBuffer([]);

            /**
             * Ink patternX.
             * @member {number} patternX
             * @memberof behest.drawing.Ink
             * @instance
             */
            Ink.prototype.patternX = 0;

            /**
             * Ink patternY.
             * @member {number} patternY
             * @memberof behest.drawing.Ink
             * @instance
             */
            Ink.prototype.patternY = 0;

            /**
             * Ink gradient.
             * @member {behest.drawing.Gradient.$Properties|null|undefined} gradient
             * @memberof behest.drawing.Ink
             * @instance
             */
            Ink.prototype.gradient = null;

            /**
             * Encodes the specified Ink message. Does not implicitly {@link behest.drawing.Ink.verify|verify} messages.
             * @function encode
             * @memberof behest.drawing.Ink
             * @static
             * @param {behest.drawing.Ink.$Properties} message Ink message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Ink.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.mode != null && $Object.hasOwnProperty.call(message, "mode") && message.mode !== 0)
                    writer.uint32(/* id 1, wireType 0 =*/8).uint32(message.mode);
                if (message.high != null && $Object.hasOwnProperty.call(message, "high") && message.high !== 0)
                    writer.uint32(/* id 2, wireType 5 =*/21).fixed32(message.high);
                if (message.low != null && $Object.hasOwnProperty.call(message, "low") && message.low !== 0)
                    writer.uint32(/* id 3, wireType 5 =*/29).fixed32(message.low);
                if (message.pattern != null && $Object.hasOwnProperty.call(message, "pattern") && message.pattern.length)
                    writer.uint32(/* id 4, wireType 2 =*/34).bytes(message.pattern);
                if (message.patternX != null && $Object.hasOwnProperty.call(message, "patternX") && !$Object.is(message.patternX, 0))
                    writer.uint32(/* id 5, wireType 1 =*/41).double(message.patternX);
                if (message.patternY != null && $Object.hasOwnProperty.call(message, "patternY") && !$Object.is(message.patternY, 0))
                    writer.uint32(/* id 6, wireType 1 =*/49).double(message.patternY);
                if (message.gradient != null && $Object.hasOwnProperty.call(message, "gradient"))
                    $root.behest.drawing.Gradient.encode(message.gradient, writer.uint32(/* id 7, wireType 2 =*/58).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes an Ink message from the specified reader or buffer.
             * @function decode
             * @memberof behest.drawing.Ink
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {behest.drawing.Ink & behest.drawing.Ink.$Shape} Ink
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Ink.decode = function (reader, length, _end, _depth, _target) {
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
                message = _target || new $root.behest.drawing.Ink();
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
                                message.mode = value;
                            else
                                delete message.mode;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 5)
                                break;
                            if (value = reader.fixed32())
                                message.high = value;
                            else
                                delete message.high;
                            continue;
                        }
                    case 3: {
                            if (wireType !== 5)
                                break;
                            if (value = reader.fixed32())
                                message.low = value;
                            else
                                delete message.low;
                            continue;
                        }
                    case 4: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.bytes()).length)
                                message.pattern = value;
                            else
                                delete message.pattern;
                            continue;
                        }
                    case 5: {
                            if (wireType !== 1)
                                break;
                            if (!$Object.is(value = reader.double(), 0))
                                message.patternX = value;
                            else
                                delete message.patternX;
                            continue;
                        }
                    case 6: {
                            if (wireType !== 1)
                                break;
                            if (!$Object.is(value = reader.double(), 0))
                                message.patternY = value;
                            else
                                delete message.patternY;
                            continue;
                        }
                    case 7: {
                            if (wireType !== 2)
                                break;
                            message.gradient = $root.behest.drawing.Gradient.decode(reader, reader.size(), $undefined, _depth + 1, message.gradient);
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

            return Ink;
        })();

        drawing.Gradient = (function() {

            /**
             * Properties of a Gradient.
             * @typedef {Object} behest.drawing.Gradient.$Properties
             * @property {number|null} [startX] Gradient startX
             * @property {number|null} [startY] Gradient startY
             * @property {number|null} [endX] Gradient endX
             * @property {number|null} [endY] Gradient endY
             * @property {Array.<number>|null} [offsets] Gradient offsets
             * @property {Array.<number>|null} [colors] Gradient colors
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a Gradient.
             * @memberof behest.drawing
             * @interface IGradient
             * @augments behest.drawing.Gradient.$Properties
             * @deprecated Use behest.drawing.Gradient.$Properties instead.
             */

            /**
             * Shape of a Gradient.
             * @typedef {behest.drawing.Gradient.$Properties} behest.drawing.Gradient.$Shape
             */

            /**
             * Constructs a new Gradient.
             * @memberof behest.drawing
             * @classdesc Represents a Gradient.
             * @constructor
             * @param {behest.drawing.Gradient.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Gradient = function (properties) {
                this.offsets = [];
                this.colors = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Gradient startX.
             * @member {number} startX
             * @memberof behest.drawing.Gradient
             * @instance
             */
            Gradient.prototype.startX = 0;

            /**
             * Gradient startY.
             * @member {number} startY
             * @memberof behest.drawing.Gradient
             * @instance
             */
            Gradient.prototype.startY = 0;

            /**
             * Gradient endX.
             * @member {number} endX
             * @memberof behest.drawing.Gradient
             * @instance
             */
            Gradient.prototype.endX = 0;

            /**
             * Gradient endY.
             * @member {number} endY
             * @memberof behest.drawing.Gradient
             * @instance
             */
            Gradient.prototype.endY = 0;

            /**
             * Gradient offsets.
             * @member {Array.<number>} offsets
             * @memberof behest.drawing.Gradient
             * @instance
             */
            Gradient.prototype.offsets = $util.emptyArray;

            /**
             * Gradient colors.
             * @member {Array.<number>} colors
             * @memberof behest.drawing.Gradient
             * @instance
             */
            Gradient.prototype.colors = $util.emptyArray;

            /**
             * Encodes the specified Gradient message. Does not implicitly {@link behest.drawing.Gradient.verify|verify} messages.
             * @function encode
             * @memberof behest.drawing.Gradient
             * @static
             * @param {behest.drawing.Gradient.$Properties} message Gradient message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Gradient.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.startX != null && $Object.hasOwnProperty.call(message, "startX") && !$Object.is(message.startX, 0))
                    writer.uint32(/* id 1, wireType 1 =*/9).double(message.startX);
                if (message.startY != null && $Object.hasOwnProperty.call(message, "startY") && !$Object.is(message.startY, 0))
                    writer.uint32(/* id 2, wireType 1 =*/17).double(message.startY);
                if (message.endX != null && $Object.hasOwnProperty.call(message, "endX") && !$Object.is(message.endX, 0))
                    writer.uint32(/* id 3, wireType 1 =*/25).double(message.endX);
                if (message.endY != null && $Object.hasOwnProperty.call(message, "endY") && !$Object.is(message.endY, 0))
                    writer.uint32(/* id 4, wireType 1 =*/33).double(message.endY);
                if (message.offsets != null && message.offsets.length)
                    writer.uint32(/* id 5, wireType 2 =*/42).floats(message.offsets);
                if (message.colors != null && message.colors.length)
                    writer.uint32(/* id 6, wireType 2 =*/50).fixed32s(message.colors);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes a Gradient message from the specified reader or buffer.
             * @function decode
             * @memberof behest.drawing.Gradient
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {behest.drawing.Gradient & behest.drawing.Gradient.$Shape} Gradient
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Gradient.decode = function (reader, length, _end, _depth, _target) {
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
                message = _target || new $root.behest.drawing.Gradient();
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
                            if (wireType !== 1)
                                break;
                            if (!$Object.is(value = reader.double(), 0))
                                message.startX = value;
                            else
                                delete message.startX;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 1)
                                break;
                            if (!$Object.is(value = reader.double(), 0))
                                message.startY = value;
                            else
                                delete message.startY;
                            continue;
                        }
                    case 3: {
                            if (wireType !== 1)
                                break;
                            if (!$Object.is(value = reader.double(), 0))
                                message.endX = value;
                            else
                                delete message.endX;
                            continue;
                        }
                    case 4: {
                            if (wireType !== 1)
                                break;
                            if (!$Object.is(value = reader.double(), 0))
                                message.endY = value;
                            else
                                delete message.endY;
                            continue;
                        }
                    case 5: {
                            if (wireType === 2) {
                                if (!(message.offsets && message.offsets.length))
                                    message.offsets = [];
                                reader.floats(message.offsets);
                                continue;
                            }
                            if (wireType !== 5)
                                break;
                            if (!(message.offsets && message.offsets.length))
                                message.offsets = [];
                            message.offsets.push(reader.float());
                            continue;
                        }
                    case 6: {
                            if (wireType === 2) {
                                if (!(message.colors && message.colors.length))
                                    message.colors = [];
                                reader.fixed32s(message.colors);
                                continue;
                            }
                            if (wireType !== 5)
                                break;
                            if (!(message.colors && message.colors.length))
                                message.colors = [];
                            message.colors.push(reader.fixed32());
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

            return Gradient;
        })();

        drawing.Path = (function() {

            /**
             * Properties of a Path.
             * @typedef {Object} behest.drawing.Path.$Properties
             * @property {string|null} [verbs] Path verbs
             * @property {Array.<number>|null} [points] Path points
             * @property {boolean|null} [filled] Path filled
             * @property {number|null} [penSize] Path penSize
             * @property {number|null} [cap] Path cap
             * @property {number|null} [join] Path join
             * @property {number|null} [miterLimit] Path miterLimit
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a Path.
             * @memberof behest.drawing
             * @interface IPath
             * @augments behest.drawing.Path.$Properties
             * @deprecated Use behest.drawing.Path.$Properties instead.
             */

            /**
             * Shape of a Path.
             * @typedef {behest.drawing.Path.$Properties} behest.drawing.Path.$Shape
             */

            /**
             * Constructs a new Path.
             * @memberof behest.drawing
             * @classdesc Represents a Path.
             * @constructor
             * @param {behest.drawing.Path.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Path = function (properties) {
                this.points = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Path verbs.
             * @member {string} verbs
             * @memberof behest.drawing.Path
             * @instance
             */
            Path.prototype.verbs = "";

            /**
             * Path points.
             * @member {Array.<number>} points
             * @memberof behest.drawing.Path
             * @instance
             */
            Path.prototype.points = $util.emptyArray;

            /**
             * Path filled.
             * @member {boolean} filled
             * @memberof behest.drawing.Path
             * @instance
             */
            Path.prototype.filled = false;

            /**
             * Path penSize.
             * @member {number} penSize
             * @memberof behest.drawing.Path
             * @instance
             */
            Path.prototype.penSize = 0;

            /**
             * Path cap.
             * @member {number} cap
             * @memberof behest.drawing.Path
             * @instance
             */
            Path.prototype.cap = 0;

            /**
             * Path join.
             * @member {number} join
             * @memberof behest.drawing.Path
             * @instance
             */
            Path.prototype.join = 0;

            /**
             * Path miterLimit.
             * @member {number} miterLimit
             * @memberof behest.drawing.Path
             * @instance
             */
            Path.prototype.miterLimit = 0;

            /**
             * Encodes the specified Path message. Does not implicitly {@link behest.drawing.Path.verify|verify} messages.
             * @function encode
             * @memberof behest.drawing.Path
             * @static
             * @param {behest.drawing.Path.$Properties} message Path message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Path.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.verbs != null && $Object.hasOwnProperty.call(message, "verbs") && message.verbs !== "")
                    writer.uint32(/* id 1, wireType 2 =*/10).string(message.verbs);
                if (message.points != null && message.points.length)
                    writer.uint32(/* id 2, wireType 2 =*/18).doubles(message.points);
                if (message.filled != null && $Object.hasOwnProperty.call(message, "filled") && message.filled !== false)
                    writer.uint32(/* id 3, wireType 0 =*/24).bool(message.filled);
                if (message.penSize != null && $Object.hasOwnProperty.call(message, "penSize") && !$Object.is(message.penSize, 0))
                    writer.uint32(/* id 4, wireType 1 =*/33).double(message.penSize);
                if (message.cap != null && $Object.hasOwnProperty.call(message, "cap") && message.cap !== 0)
                    writer.uint32(/* id 5, wireType 0 =*/40).uint32(message.cap);
                if (message.join != null && $Object.hasOwnProperty.call(message, "join") && message.join !== 0)
                    writer.uint32(/* id 6, wireType 0 =*/48).uint32(message.join);
                if (message.miterLimit != null && $Object.hasOwnProperty.call(message, "miterLimit") && !$Object.is(message.miterLimit, 0))
                    writer.uint32(/* id 7, wireType 1 =*/57).double(message.miterLimit);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes a Path message from the specified reader or buffer.
             * @function decode
             * @memberof behest.drawing.Path
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {behest.drawing.Path & behest.drawing.Path.$Shape} Path
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Path.decode = function (reader, length, _end, _depth, _target) {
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
                message = _target || new $root.behest.drawing.Path();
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
                                message.verbs = value;
                            else
                                delete message.verbs;
                            continue;
                        }
                    case 2: {
                            if (wireType === 2) {
                                if (!(message.points && message.points.length))
                                    message.points = [];
                                reader.doubles(message.points);
                                continue;
                            }
                            if (wireType !== 1)
                                break;
                            if (!(message.points && message.points.length))
                                message.points = [];
                            message.points.push(reader.double());
                            continue;
                        }
                    case 3: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.bool())
                                message.filled = value;
                            else
                                delete message.filled;
                            continue;
                        }
                    case 4: {
                            if (wireType !== 1)
                                break;
                            if (!$Object.is(value = reader.double(), 0))
                                message.penSize = value;
                            else
                                delete message.penSize;
                            continue;
                        }
                    case 5: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.cap = value;
                            else
                                delete message.cap;
                            continue;
                        }
                    case 6: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.join = value;
                            else
                                delete message.join;
                            continue;
                        }
                    case 7: {
                            if (wireType !== 1)
                                break;
                            if (!$Object.is(value = reader.double(), 0))
                                message.miterLimit = value;
                            else
                                delete message.miterLimit;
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

            return Path;
        })();

        drawing.Text = (function() {

            /**
             * Properties of a Text.
             * @typedef {Object} behest.drawing.Text.$Properties
             * @property {string|null} [text] Text text
             * @property {number|null} [x] Text x
             * @property {number|null} [y] Text y
             * @property {string|null} [typeface] Text typeface
             * @property {number|null} [size] Text size
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a Text.
             * @memberof behest.drawing
             * @interface IText
             * @augments behest.drawing.Text.$Properties
             * @deprecated Use behest.drawing.Text.$Properties instead.
             */

            /**
             * Shape of a Text.
             * @typedef {behest.drawing.Text.$Properties} behest.drawing.Text.$Shape
             */

            /**
             * Constructs a new Text.
             * @memberof behest.drawing
             * @classdesc Represents a Text.
             * @constructor
             * @param {behest.drawing.Text.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Text = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Text text.
             * @member {string} text
             * @memberof behest.drawing.Text
             * @instance
             */
            Text.prototype.text = "";

            /**
             * Text x.
             * @member {number} x
             * @memberof behest.drawing.Text
             * @instance
             */
            Text.prototype.x = 0;

            /**
             * Text y.
             * @member {number} y
             * @memberof behest.drawing.Text
             * @instance
             */
            Text.prototype.y = 0;

            /**
             * Text typeface.
             * @member {string} typeface
             * @memberof behest.drawing.Text
             * @instance
             */
            Text.prototype.typeface = "";

            /**
             * Text size.
             * @member {number} size
             * @memberof behest.drawing.Text
             * @instance
             */
            Text.prototype.size = 0;

            /**
             * Encodes the specified Text message. Does not implicitly {@link behest.drawing.Text.verify|verify} messages.
             * @function encode
             * @memberof behest.drawing.Text
             * @static
             * @param {behest.drawing.Text.$Properties} message Text message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Text.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.text != null && $Object.hasOwnProperty.call(message, "text") && message.text !== "")
                    writer.uint32(/* id 1, wireType 2 =*/10).string(message.text);
                if (message.x != null && $Object.hasOwnProperty.call(message, "x") && !$Object.is(message.x, 0))
                    writer.uint32(/* id 2, wireType 1 =*/17).double(message.x);
                if (message.y != null && $Object.hasOwnProperty.call(message, "y") && !$Object.is(message.y, 0))
                    writer.uint32(/* id 3, wireType 1 =*/25).double(message.y);
                if (message.typeface != null && $Object.hasOwnProperty.call(message, "typeface") && message.typeface !== "")
                    writer.uint32(/* id 4, wireType 2 =*/34).string(message.typeface);
                if (message.size != null && $Object.hasOwnProperty.call(message, "size") && !$Object.is(message.size, 0))
                    writer.uint32(/* id 5, wireType 1 =*/41).double(message.size);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes a Text message from the specified reader or buffer.
             * @function decode
             * @memberof behest.drawing.Text
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {behest.drawing.Text & behest.drawing.Text.$Shape} Text
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Text.decode = function (reader, length, _end, _depth, _target) {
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
                message = _target || new $root.behest.drawing.Text();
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
                                message.text = value;
                            else
                                delete message.text;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 1)
                                break;
                            if (!$Object.is(value = reader.double(), 0))
                                message.x = value;
                            else
                                delete message.x;
                            continue;
                        }
                    case 3: {
                            if (wireType !== 1)
                                break;
                            if (!$Object.is(value = reader.double(), 0))
                                message.y = value;
                            else
                                delete message.y;
                            continue;
                        }
                    case 4: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.stringVerify()).length)
                                message.typeface = value;
                            else
                                delete message.typeface;
                            continue;
                        }
                    case 5: {
                            if (wireType !== 1)
                                break;
                            if (!$Object.is(value = reader.double(), 0))
                                message.size = value;
                            else
                                delete message.size;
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

            return Text;
        })();

        drawing.Image = (function() {

            /**
             * Properties of an Image.
             * @typedef {Object} behest.drawing.Image.$Properties
             * @property {number|null} [bitmap] Image bitmap
             * @property {behest.drawing.Box.$Properties|null} [source] Image source
             * @property {behest.drawing.Box.$Properties|null} [destination] Image destination
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of an Image.
             * @memberof behest.drawing
             * @interface IImage
             * @augments behest.drawing.Image.$Properties
             * @deprecated Use behest.drawing.Image.$Properties instead.
             */

            /**
             * Shape of an Image.
             * @typedef {behest.drawing.Image.$Properties} behest.drawing.Image.$Shape
             */

            /**
             * Constructs a new Image.
             * @memberof behest.drawing
             * @classdesc Represents an Image.
             * @constructor
             * @param {behest.drawing.Image.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Image = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Image bitmap.
             * @member {number} bitmap
             * @memberof behest.drawing.Image
             * @instance
             */
            Image.prototype.bitmap = 0;

            /**
             * Image source.
             * @member {behest.drawing.Box.$Properties|null|undefined} source
             * @memberof behest.drawing.Image
             * @instance
             */
            Image.prototype.source = null;

            /**
             * Image destination.
             * @member {behest.drawing.Box.$Properties|null|undefined} destination
             * @memberof behest.drawing.Image
             * @instance
             */
            Image.prototype.destination = null;

            /**
             * Encodes the specified Image message. Does not implicitly {@link behest.drawing.Image.verify|verify} messages.
             * @function encode
             * @memberof behest.drawing.Image
             * @static
             * @param {behest.drawing.Image.$Properties} message Image message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Image.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.bitmap != null && $Object.hasOwnProperty.call(message, "bitmap") && message.bitmap !== 0)
                    writer.uint32(/* id 1, wireType 0 =*/8).uint32(message.bitmap);
                if (message.source != null && $Object.hasOwnProperty.call(message, "source"))
                    $root.behest.drawing.Box.encode(message.source, writer.uint32(/* id 2, wireType 2 =*/18).fork(), _depth + 1).ldelim();
                if (message.destination != null && $Object.hasOwnProperty.call(message, "destination"))
                    $root.behest.drawing.Box.encode(message.destination, writer.uint32(/* id 3, wireType 2 =*/26).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes an Image message from the specified reader or buffer.
             * @function decode
             * @memberof behest.drawing.Image
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {behest.drawing.Image & behest.drawing.Image.$Shape} Image
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Image.decode = function (reader, length, _end, _depth, _target) {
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
                message = _target || new $root.behest.drawing.Image();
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
                                message.bitmap = value;
                            else
                                delete message.bitmap;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            message.source = $root.behest.drawing.Box.decode(reader, reader.size(), $undefined, _depth + 1, message.source);
                            continue;
                        }
                    case 3: {
                            if (wireType !== 2)
                                break;
                            message.destination = $root.behest.drawing.Box.decode(reader, reader.size(), $undefined, _depth + 1, message.destination);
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

            return Image;
        })();

        drawing.Bitmap = (function() {

            /**
             * Properties of a Bitmap.
             * @typedef {Object} behest.drawing.Bitmap.$Properties
             * @property {number|null} [width] Bitmap width
             * @property {number|null} [height] Bitmap height
             * @property {Uint8Array|null} [pixels] Bitmap pixels
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a Bitmap.
             * @memberof behest.drawing
             * @interface IBitmap
             * @augments behest.drawing.Bitmap.$Properties
             * @deprecated Use behest.drawing.Bitmap.$Properties instead.
             */

            /**
             * Shape of a Bitmap.
             * @typedef {behest.drawing.Bitmap.$Properties} behest.drawing.Bitmap.$Shape
             */

            /**
             * Constructs a new Bitmap.
             * @memberof behest.drawing
             * @classdesc Represents a Bitmap.
             * @constructor
             * @param {behest.drawing.Bitmap.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Bitmap = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Bitmap width.
             * @member {number} width
             * @memberof behest.drawing.Bitmap
             * @instance
             */
            Bitmap.prototype.width = 0;

            /**
             * Bitmap height.
             * @member {number} height
             * @memberof behest.drawing.Bitmap
             * @instance
             */
            Bitmap.prototype.height = 0;

            /**
             * Bitmap pixels.
             * @member {Uint8Array} pixels
             * @memberof behest.drawing.Bitmap
             * @instance
             */
            Bitmap.prototype.pixels = $util.newBuffer([]);

            /**
             * Encodes the specified Bitmap message. Does not implicitly {@link behest.drawing.Bitmap.verify|verify} messages.
             * @function encode
             * @memberof behest.drawing.Bitmap
             * @static
             * @param {behest.drawing.Bitmap.$Properties} message Bitmap message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Bitmap.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.width != null && $Object.hasOwnProperty.call(message, "width") && message.width !== 0)
                    writer.uint32(/* id 1, wireType 0 =*/8).uint32(message.width);
                if (message.height != null && $Object.hasOwnProperty.call(message, "height") && message.height !== 0)
                    writer.uint32(/* id 2, wireType 0 =*/16).uint32(message.height);
                if (message.pixels != null && $Object.hasOwnProperty.call(message, "pixels") && message.pixels.length)
                    writer.uint32(/* id 3, wireType 2 =*/26).bytes(message.pixels);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes a Bitmap message from the specified reader or buffer.
             * @function decode
             * @memberof behest.drawing.Bitmap
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {behest.drawing.Bitmap & behest.drawing.Bitmap.$Shape} Bitmap
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Bitmap.decode = function (reader, length, _end, _depth, _target) {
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
                message = _target || new $root.behest.drawing.Bitmap();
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
                                message.width = value;
                            else
                                delete message.width;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.height = value;
                            else
                                delete message.height;
                            continue;
                        }
                    case 3: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.bytes()).length)
                                message.pixels = value;
                            else
                                delete message.pixels;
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

            return Bitmap;
        })();

        return drawing;
    })();

    behest.frames = (function() {

        /**
         * Namespace frames.
         * @memberof behest
         * @namespace
         */
        const frames = {};

        frames.Frame = (function() {

            /**
             * Properties of a Frame.
             * @typedef {Object} behest.frames.Frame.$Properties
             * @property {number|null} [sequence] Frame sequence
             * @property {number|null} [width] Frame width
             * @property {number|null} [height] Frame height
             * @property {number|null} [scale] Frame scale
             * @property {boolean|null} [full] Frame full
             * @property {Array.<behest.frames.Patch.$Properties>|null} [patches] Frame patches
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a Frame.
             * @memberof behest.frames
             * @interface IFrame
             * @augments behest.frames.Frame.$Properties
             * @deprecated Use behest.frames.Frame.$Properties instead.
             */

            /**
             * Shape of a Frame.
             * @typedef {behest.frames.Frame.$Properties} behest.frames.Frame.$Shape
             */

            /**
             * Constructs a new Frame.
             * @memberof behest.frames
             * @classdesc Represents a Frame.
             * @constructor
             * @param {behest.frames.Frame.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Frame = function (properties) {
                this.patches = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Frame sequence.
             * @member {number} sequence
             * @memberof behest.frames.Frame
             * @instance
             */
            Frame.prototype.sequence = 0;

            /**
             * Frame width.
             * @member {number} width
             * @memberof behest.frames.Frame
             * @instance
             */
            Frame.prototype.width = 0;

            /**
             * Frame height.
             * @member {number} height
             * @memberof behest.frames.Frame
             * @instance
             */
            Frame.prototype.height = 0;

            /**
             * Frame scale.
             * @member {number} scale
             * @memberof behest.frames.Frame
             * @instance
             */
            Frame.prototype.scale = 0;

            /**
             * Frame full.
             * @member {boolean} full
             * @memberof behest.frames.Frame
             * @instance
             */
            Frame.prototype.full = false;

            /**
             * Frame patches.
             * @member {Array.<behest.frames.Patch.$Properties>} patches
             * @memberof behest.frames.Frame
             * @instance
             */
            Frame.prototype.patches = $util.emptyArray;

            /**
             * Encodes the specified Frame message. Does not implicitly {@link behest.frames.Frame.verify|verify} messages.
             * @function encode
             * @memberof behest.frames.Frame
             * @static
             * @param {behest.frames.Frame.$Properties} message Frame message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Frame.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.sequence != null && $Object.hasOwnProperty.call(message, "sequence") && message.sequence !== 0)
                    writer.uint32(/* id 1, wireType 0 =*/8).uint32(message.sequence);
                if (message.width != null && $Object.hasOwnProperty.call(message, "width") && message.width !== 0)
                    writer.uint32(/* id 2, wireType 0 =*/16).uint32(message.width);
                if (message.height != null && $Object.hasOwnProperty.call(message, "height") && message.height !== 0)
                    writer.uint32(/* id 3, wireType 0 =*/24).uint32(message.height);
                if (message.scale != null && $Object.hasOwnProperty.call(message, "scale") && message.scale !== 0)
                    writer.uint32(/* id 4, wireType 0 =*/32).uint32(message.scale);
                if (message.full != null && $Object.hasOwnProperty.call(message, "full") && message.full !== false)
                    writer.uint32(/* id 5, wireType 0 =*/40).bool(message.full);
                if (message.patches != null && message.patches.length)
                    for (let i = 0; i < message.patches.length; ++i)
                        $root.behest.frames.Patch.encode(message.patches[i], writer.uint32(/* id 6, wireType 2 =*/50).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes a Frame message from the specified reader or buffer.
             * @function decode
             * @memberof behest.frames.Frame
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {behest.frames.Frame & behest.frames.Frame.$Shape} Frame
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Frame.decode = function (reader, length, _end, _depth, _target) {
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
                message = _target || new $root.behest.frames.Frame();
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
                                message.sequence = value;
                            else
                                delete message.sequence;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.width = value;
                            else
                                delete message.width;
                            continue;
                        }
                    case 3: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.height = value;
                            else
                                delete message.height;
                            continue;
                        }
                    case 4: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.scale = value;
                            else
                                delete message.scale;
                            continue;
                        }
                    case 5: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.bool())
                                message.full = value;
                            else
                                delete message.full;
                            continue;
                        }
                    case 6: {
                            if (wireType !== 2)
                                break;
                            if (!(message.patches && message.patches.length))
                                message.patches = [];
                            message.patches.push($root.behest.frames.Patch.decode(reader, reader.size(), $undefined, _depth + 1));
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

            return Frame;
        })();

        frames.Patch = (function() {

            /**
             * Properties of a Patch.
             * @typedef {Object} behest.frames.Patch.$Properties
             * @property {number|null} [x] Patch x
             * @property {number|null} [y] Patch y
             * @property {number|null} [width] Patch width
             * @property {number|null} [height] Patch height
             * @property {Uint8Array|null} [png] Patch png
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a Patch.
             * @memberof behest.frames
             * @interface IPatch
             * @augments behest.frames.Patch.$Properties
             * @deprecated Use behest.frames.Patch.$Properties instead.
             */

            /**
             * Shape of a Patch.
             * @typedef {behest.frames.Patch.$Properties} behest.frames.Patch.$Shape
             */

            /**
             * Constructs a new Patch.
             * @memberof behest.frames
             * @classdesc Represents a Patch.
             * @constructor
             * @param {behest.frames.Patch.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Patch = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Patch x.
             * @member {number} x
             * @memberof behest.frames.Patch
             * @instance
             */
            Patch.prototype.x = 0;

            /**
             * Patch y.
             * @member {number} y
             * @memberof behest.frames.Patch
             * @instance
             */
            Patch.prototype.y = 0;

            /**
             * Patch width.
             * @member {number} width
             * @memberof behest.frames.Patch
             * @instance
             */
            Patch.prototype.width = 0;

            /**
             * Patch height.
             * @member {number} height
             * @memberof behest.frames.Patch
             * @instance
             */
            Patch.prototype.height = 0;

            /**
             * Patch png.
             * @member {Uint8Array} png
             * @memberof behest.frames.Patch
             * @instance
             */
            Patch.prototype.png = $util.newBuffer([]);

            /**
             * Encodes the specified Patch message. Does not implicitly {@link behest.frames.Patch.verify|verify} messages.
             * @function encode
             * @memberof behest.frames.Patch
             * @static
             * @param {behest.frames.Patch.$Properties} message Patch message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Patch.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.x != null && $Object.hasOwnProperty.call(message, "x") && message.x !== 0)
                    writer.uint32(/* id 1, wireType 0 =*/8).uint32(message.x);
                if (message.y != null && $Object.hasOwnProperty.call(message, "y") && message.y !== 0)
                    writer.uint32(/* id 2, wireType 0 =*/16).uint32(message.y);
                if (message.width != null && $Object.hasOwnProperty.call(message, "width") && message.width !== 0)
                    writer.uint32(/* id 3, wireType 0 =*/24).uint32(message.width);
                if (message.height != null && $Object.hasOwnProperty.call(message, "height") && message.height !== 0)
                    writer.uint32(/* id 4, wireType 0 =*/32).uint32(message.height);
                if (message.png != null && $Object.hasOwnProperty.call(message, "png") && message.png.length)
                    writer.uint32(/* id 5, wireType 2 =*/42).bytes(message.png);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes a Patch message from the specified reader or buffer.
             * @function decode
             * @memberof behest.frames.Patch
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {behest.frames.Patch & behest.frames.Patch.$Shape} Patch
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Patch.decode = function (reader, length, _end, _depth, _target) {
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
                message = _target || new $root.behest.frames.Patch();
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
                                message.x = value;
                            else
                                delete message.x;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.y = value;
                            else
                                delete message.y;
                            continue;
                        }
                    case 3: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.width = value;
                            else
                                delete message.width;
                            continue;
                        }
                    case 4: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.height = value;
                            else
                                delete message.height;
                            continue;
                        }
                    case 5: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.bytes()).length)
                                message.png = value;
                            else
                                delete message.png;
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

            return Patch;
        })();

        frames.Ack = (function() {

            /**
             * Properties of an Ack.
             * @typedef {Object} behest.frames.Ack.$Properties
             * @property {number|null} [sequence] Ack sequence
             * @property {boolean|null} [holding] Ack holding
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of an Ack.
             * @memberof behest.frames
             * @interface IAck
             * @augments behest.frames.Ack.$Properties
             * @deprecated Use behest.frames.Ack.$Properties instead.
             */

            /**
             * Shape of an Ack.
             * @typedef {behest.frames.Ack.$Properties} behest.frames.Ack.$Shape
             */

            /**
             * Constructs a new Ack.
             * @memberof behest.frames
             * @classdesc Represents an Ack.
             * @constructor
             * @param {behest.frames.Ack.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Ack = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Ack sequence.
             * @member {number} sequence
             * @memberof behest.frames.Ack
             * @instance
             */
            Ack.prototype.sequence = 0;

            /**
             * Ack holding.
             * @member {boolean} holding
             * @memberof behest.frames.Ack
             * @instance
             */
            Ack.prototype.holding = false;

            /**
             * Encodes the specified Ack message. Does not implicitly {@link behest.frames.Ack.verify|verify} messages.
             * @function encode
             * @memberof behest.frames.Ack
             * @static
             * @param {behest.frames.Ack.$Properties} message Ack message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Ack.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.sequence != null && $Object.hasOwnProperty.call(message, "sequence") && message.sequence !== 0)
                    writer.uint32(/* id 1, wireType 0 =*/8).uint32(message.sequence);
                if (message.holding != null && $Object.hasOwnProperty.call(message, "holding") && message.holding !== false)
                    writer.uint32(/* id 2, wireType 0 =*/16).bool(message.holding);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Decodes an Ack message from the specified reader or buffer.
             * @function decode
             * @memberof behest.frames.Ack
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {behest.frames.Ack & behest.frames.Ack.$Shape} Ack
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Ack.decode = function (reader, length, _end, _depth, _target) {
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
                message = _target || new $root.behest.frames.Ack();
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
                                message.sequence = value;
                            else
                                delete message.sequence;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.bool())
                                message.holding = value;
                            else
                                delete message.holding;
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

            return Ack;
        })();

        return frames;
    })();

    return behest;
})();

export {
  $root as default
};
