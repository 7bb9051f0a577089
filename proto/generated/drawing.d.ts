import * as $protobuf from "protobufjs/minimal.js";
import Long = require("long");

/** Namespace behest. */
export namespace behest {

    /** Namespace drawing. */
    namespace drawing {

        /**
         * Properties of a RenderRequest.
         * @deprecated Use behest.drawing.RenderRequest.$Properties instead.
         */
        interface IRenderRequest extends behest.drawing.RenderRequest.$Properties {
        }

        /** Represents a RenderRequest. */
        class RenderRequest {

            /**
             * Constructs a new RenderRequest.
             * @param [properties] Properties to set
             */
            constructor(properties?: behest.drawing.RenderRequest.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** RenderRequest commands. */
            commands: behest.drawing.Command.$Properties[];

            /** RenderRequest bitmaps. */
            bitmaps: behest.drawing.Bitmap.$Properties[];

            /** RenderRequest areas. */
            areas: behest.drawing.Box.$Properties[];

            /** RenderRequest scale. */
            scale: number;

            /**
             * Encodes the specified RenderRequest message. Does not implicitly {@link behest.drawing.RenderRequest.verify|verify} messages.
             * @param message RenderRequest message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: behest.drawing.RenderRequest.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a RenderRequest message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {behest.drawing.RenderRequest & behest.drawing.RenderRequest.$Shape} RenderRequest
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): behest.drawing.RenderRequest & behest.drawing.RenderRequest.$Shape;
        }

        namespace RenderRequest {

            /** Properties of a RenderRequest. */
            interface $Properties {

                /** RenderRequest commands */
                commands?: (behest.drawing.Command.$Properties[]|null);

                /** RenderRequest bitmaps */
                bitmaps?: (behest.drawing.Bitmap.$Properties[]|null);

                /** RenderRequest areas */
                areas?: (behest.drawing.Box.$Properties[]|null);

                /** RenderRequest scale */
                scale?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a RenderRequest. */
            type $Shape = {
              commands?: behest.drawing.Command.$Shape[]|null;
              bitmaps?: behest.drawing.Bitmap.$Shape[]|null;
              areas?: behest.drawing.Box.$Shape[]|null;
              scale?: number|null;
              $unknowns?: Uint8Array[];
            };
        }

        /**
         * Properties of a RenderReply.
         * @deprecated Use behest.drawing.RenderReply.$Properties instead.
         */
        interface IRenderReply extends behest.drawing.RenderReply.$Properties {
        }

        /** Represents a RenderReply. */
        class RenderReply {

            /**
             * Constructs a new RenderReply.
             * @param [properties] Properties to set
             */
            constructor(properties?: behest.drawing.RenderReply.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** RenderReply images. */
            images: Uint8Array[];

            /**
             * Encodes the specified RenderReply message. Does not implicitly {@link behest.drawing.RenderReply.verify|verify} messages.
             * @param message RenderReply message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: behest.drawing.RenderReply.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a RenderReply message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {behest.drawing.RenderReply & behest.drawing.RenderReply.$Shape} RenderReply
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): behest.drawing.RenderReply & behest.drawing.RenderReply.$Shape;
        }

        namespace RenderReply {

            /** Properties of a RenderReply. */
            interface $Properties {

                /** RenderReply images */
                images?: (Uint8Array[]|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a RenderReply. */
            type $Shape = behest.drawing.RenderReply.$Properties;
        }

        /**
         * Properties of a Command.
         * @deprecated Use behest.drawing.Command.$Properties instead.
         */
        interface ICommand extends behest.drawing.Command.$Properties {
        }

        /** Represents a Command. */
        class Command {

            /**
             * Constructs a new Command.
             * @param [properties] Properties to set
             */
            constructor(properties?: behest.drawing.Command.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Command clip. */
            clip?: (behest.drawing.Box.$Properties|null);

            /** Command ink. */
            ink?: (behest.drawing.Ink.$Properties|null);

            /** Command box. */
            box?: (behest.drawing.Box.$Properties|null);

            /** Command path. */
            path?: (behest.drawing.Path.$Properties|null);

            /** Command text. */
            text?: (behest.drawing.Text.$Properties|null);

            /** Command image. */
            image?: (behest.drawing.Image.$Properties|null);

            /** Command action. */
            action?: ("clip"|"ink"|"box"|"path"|"text"|"image");

            /**
             * Encodes the specified Command message. Does not implicitly {@link behest.drawing.Command.verify|verify} messages.
             * @param message Command message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: behest.drawing.Command.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Command message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {behest.drawing.Command & behest.drawing.Command.$Shape} Command
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): behest.drawing.Command & behest.drawing.Command.$Shape;
        }

        namespace Command {

            /** Properties of a Command. */
            interface $Properties {

                /** Command clip */
                clip?: (behest.drawing.Box.$Properties|null);

                /** Command ink */
                ink?: (behest.drawing.Ink.$Properties|null);

                /** Command box */
                box?: (behest.drawing.Box.$Properties|null);

                /** Command path */
                path?: (behest.drawing.Path.$Properties|null);

                /** Command text */
                text?: (behest.drawing.Text.$Properties|null);

                /** Command image */
                image?: (behest.drawing.Image.$Properties|null);

                /** Command action */
                action?: ("clip"|"ink"|"box"|"path"|"text"|"image");

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Narrowed shape of a Command. */
            type $Shape = {
              clip?: behest.drawing.Box.$Shape|null;
              ink?: behest.drawing.Ink.$Shape|null;
              box?: behest.drawing.Box.$Shape|null;
              path?: behest.drawing.Path.$Shape|null;
              text?: behest.drawing.Text.$Shape|null;
              image?: behest.drawing.Image.$Shape|null;
              $unknowns?: Uint8Array[];
            } & (
              ({ action?: undefined; clip?: null; ink?: null; box?: null; path?: null; text?: null; image?: null }|{ action?: "clip"; clip: behest.drawing.Box.$Shape; ink?: null; box?: null; path?: null; text?: null; image?: null }|{ action?: "ink"; clip?: null; ink: behest.drawing.Ink.$Shape; box?: null; path?: null; text?: null; image?: null }|{ action?: "box"; clip?: null; ink?: null; box: behest.drawing.Box.$Shape; path?: null; text?: null; image?: null }|{ action?: "path"; clip?: null; ink?: null; box?: null; path: behest.drawing.Path.$Shape; text?: null; image?: null }|{ action?: "text"; clip?: null; ink?: null; box?: null; path?: null; text: behest.drawing.Text.$Shape; image?: null }|{ action?: "image"; clip?: null; ink?: null; box?: null; path?: null; text?: null; image: behest.drawing.Image.$Shape })
            );
        }

        /**
         * Properties of a Box.
         * @deprecated Use behest.drawing.Box.$Properties instead.
         */
        interface IBox extends behest.drawing.Box.$Properties {
        }

        /** Represents a Box. */
        class Box {

            /**
             * Constructs a new Box.
             * @param [properties] Properties to set
             */
            constructor(properties?: behest.drawing.Box.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Box x. */
            x: number;

            /** Box y. */
            y: number;

            /** Box width. */
            width: number;

            /** Box height. */
            height: number;

            /**
             * Encodes the specified Box message. Does not implicitly {@link behest.drawing.Box.verify|verify} messages.
             * @param message Box message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: behest.drawing.Box.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Box message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {behest.drawing.Box & behest.drawing.Box.$Shape} Box
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): behest.drawing.Box & behest.drawing.Box.$Shape;
        }

        namespace Box {

            /** Properties of a Box. */
            interface $Properties {

                /** Box x */
                x?: (number|null);

                /** Box y */
                y?: (number|null);

                /** Box width */
                width?: (number|null);

                /** Box height */
                height?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Box. */
            type $Shape = behest.drawing.Box.$Properties;
        }

        /**
         * Properties of an Ink.
         * @deprecated Use behest.drawing.Ink.$Properties instead.
         */
        interface IInk extends behest.drawing.Ink.$Properties {
        }

        /** Represents an Ink. */
        class Ink {

            /**
             * Constructs a new Ink.
             * @param [properties] Properties to set
             */
            constructor(properties?: behest.drawing.Ink.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Ink mode. */
            mode: number;

            /** Ink high. */
            high: number;

            /** Ink low. */
            low: number;

            /** Ink pattern. */
            pattern: Uint8Array;

            /** Ink patternX. */
            patternX: number;

            /** Ink patternY. */
            patternY: number;

            /** Ink gradient. */
            gradient?: (behest.drawing.Gradient.$Properties|null);

            /**
             * Encodes the specified Ink message. Does not implicitly {@link behest.drawing.Ink.verify|verify} messages.
             * @param message Ink message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: behest.drawing.Ink.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an Ink message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {behest.drawing.Ink & behest.drawing.Ink.$Shape} Ink
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): behest.drawing.Ink & behest.drawing.Ink.$Shape;
        }

        namespace Ink {

            /** Properties of an Ink. */
            interface $Properties {

                /** Ink mode */
                mode?: (number|null);

                /** Ink high */
                high?: (number|null);

                /** Ink low */
                low?: (number|null);

                /** Ink pattern */
                pattern?: (Uint8Array|null);

                /** Ink patternX */
                patternX?: (number|null);

                /** Ink patternY */
                patternY?: (number|null);

                /** Ink gradient */
                gradient?: (behest.drawing.Gradient.$Properties|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of an Ink. */
            type $Shape = behest.drawing.Ink.$Properties;
        }

        /**
         * Properties of a Gradient.
         * @deprecated Use behest.drawing.Gradient.$Properties instead.
         */
        interface IGradient extends behest.drawing.Gradient.$Properties {
        }

        /** Represents a Gradient. */
        class Gradient {

            /**
             * Constructs a new Gradient.
             * @param [properties] Properties to set
             */
            constructor(properties?: behest.drawing.Gradient.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Gradient startX. */
            startX: number;

            /** Gradient startY. */
            startY: number;

            /** Gradient endX. */
            endX: number;

            /** Gradient endY. */
            endY: number;

            /** Gradient offsets. */
            offsets: number[];

            /** Gradient colors. */
            colors: number[];

            /**
             * Encodes the specified Gradient message. Does not implicitly {@link behest.drawing.Gradient.verify|verify} messages.
             * @param message Gradient message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: behest.drawing.Gradient.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Gradient message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {behest.drawing.Gradient & behest.drawing.Gradient.$Shape} Gradient
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): behest.drawing.Gradient & behest.drawing.Gradient.$Shape;
        }

        namespace Gradient {

            /** Properties of a Gradient. */
            interface $Properties {

                /** Gradient startX */
                startX?: (number|null);

                /** Gradient startY */
                startY?: (number|null);

                /** Gradient endX */
                endX?: (number|null);

                /** Gradient endY */
                endY?: (number|null);

                /** Gradient offsets */
                offsets?: (number[]|null);

                /** Gradient colors */
                colors?: (number[]|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Gradient. */
            type $Shape = behest.drawing.Gradient.$Properties;
        }

        /**
         * Properties of a Path.
         * @deprecated Use behest.drawing.Path.$Properties instead.
         */
        interface IPath extends behest.drawing.Path.$Properties {
        }

        /** Represents a Path. */
        class Path {

            /**
             * Constructs a new Path.
             * @param [properties] Properties to set
             */
            constructor(properties?: behest.drawing.Path.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Path verbs. */
            verbs: string;

            /** Path points. */
            points: number[];

            /** Path filled. */
            filled: boolean;

            /** Path penSize. */
            penSize: number;

            /** Path cap. */
            cap: number;

            /** Path join. */
            join: number;

            /** Path miterLimit. */
            miterLimit: number;

            /**
             * Encodes the specified Path message. Does not implicitly {@link behest.drawing.Path.verify|verify} messages.
             * @param message Path message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: behest.drawing.Path.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Path message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {behest.drawing.Path & behest.drawing.Path.$Shape} Path
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): behest.drawing.Path & behest.drawing.Path.$Shape;
        }

        namespace Path {

            /** Properties of a Path. */
            interface $Properties {

                /** Path verbs */
                verbs?: (string|null);

                /** Path points */
                points?: (number[]|null);

                /** Path filled */
                filled?: (boolean|null);

                /** Path penSize */
                penSize?: (number|null);

                /** Path cap */
                cap?: (number|null);

                /** Path join */
                join?: (number|null);

                /** Path miterLimit */
                miterLimit?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Path. */
            type $Shape = behest.drawing.Path.$Properties;
        }

        /**
         * Properties of a Text.
         * @deprecated Use behest.drawing.Text.$Properties instead.
         */
        interface IText extends behest.drawing.Text.$Properties {
        }

        /** Represents a Text. */
        class Text {

            /**
             * Constructs a new Text.
             * @param [properties] Properties to set
             */
            constructor(properties?: behest.drawing.Text.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Text text. */
            text: string;

            /** Text x. */
            x: number;

            /** Text y. */
            y: number;

            /** Text typeface. */
            typeface: string;

            /** Text size. */
            size: number;

            /**
             * Encodes the specified Text message. Does not implicitly {@link behest.drawing.Text.verify|verify} messages.
             * @param message Text message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: behest.drawing.Text.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Text message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {behest.drawing.Text & behest.drawing.Text.$Shape} Text
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): behest.drawing.Text & behest.drawing.Text.$Shape;
        }

        namespace Text {

            /** Properties of a Text. */
            interface $Properties {

                /** Text text */
                text?: (string|null);

                /** Text x */
                x?: (number|null);

                /** Text y */
                y?: (number|null);

                /** Text typeface */
                typeface?: (string|null);

                /** Text size */
                size?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Text. */
            type $Shape = behest.drawing.Text.$Properties;
        }

        /**
         * Properties of an Image.
         * @deprecated Use behest.drawing.Image.$Properties instead.
         */
        interface IImage extends behest.drawing.Image.$Properties {
        }

        /** Represents an Image. */
        class Image {

            /**
             * Constructs a new Image.
             * @param [properties] Properties to set
             */
            constructor(properties?: behest.drawing.Image.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Image bitmap. */
            bitmap: number;

            /** Image source. */
            source?: (behest.drawing.Box.$Properties|null);

            /** Image destination. */
            destination?: (behest.drawing.Box.$Properties|null);

            /**
             * Encodes the specified Image message. Does not implicitly {@link behest.drawing.Image.verify|verify} messages.
             * @param message Image message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: behest.drawing.Image.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an Image message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {behest.drawing.Image & behest.drawing.Image.$Shape} Image
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): behest.drawing.Image & behest.drawing.Image.$Shape;
        }

        namespace Image {

            /** Properties of an Image. */
            interface $Properties {

                /** Image bitmap */
                bitmap?: (number|null);

                /** Image source */
                source?: (behest.drawing.Box.$Properties|null);

                /** Image destination */
                destination?: (behest.drawing.Box.$Properties|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of an Image. */
            type $Shape = behest.drawing.Image.$Properties;
        }

        /**
         * Properties of a Bitmap.
         * @deprecated Use behest.drawing.Bitmap.$Properties instead.
         */
        interface IBitmap extends behest.drawing.Bitmap.$Properties {
        }

        /** Represents a Bitmap. */
        class Bitmap {

            /**
             * Constructs a new Bitmap.
             * @param [properties] Properties to set
             */
            constructor(properties?: behest.drawing.Bitmap.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Bitmap width. */
            width: number;

            /** Bitmap height. */
            height: number;

            /** Bitmap pixels. */
            pixels: Uint8Array;

            /**
             * Encodes the specified Bitmap message. Does not implicitly {@link behest.drawing.Bitmap.verify|verify} messages.
             * @param message Bitmap message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: behest.drawing.Bitmap.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Bitmap message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {behest.drawing.Bitmap & behest.drawing.Bitmap.$Shape} Bitmap
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): behest.drawing.Bitmap & behest.drawing.Bitmap.$Shape;
        }

        namespace Bitmap {

            /** Properties of a Bitmap. */
            interface $Properties {

                /** Bitmap width */
                width?: (number|null);

                /** Bitmap height */
                height?: (number|null);

                /** Bitmap pixels */
                pixels?: (Uint8Array|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Bitmap. */
            type $Shape = behest.drawing.Bitmap.$Properties;
        }
    }

    /** Namespace frames. */
    namespace frames {

        /**
         * Properties of a Frame.
         * @deprecated Use behest.frames.Frame.$Properties instead.
         */
        interface IFrame extends behest.frames.Frame.$Properties {
        }

        /** Represents a Frame. */
        class Frame {

            /**
             * Constructs a new Frame.
             * @param [properties] Properties to set
             */
            constructor(properties?: behest.frames.Frame.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Frame sequence. */
            sequence: number;

            /** Frame width. */
            width: number;

            /** Frame height. */
            height: number;

            /** Frame scale. */
            scale: number;

            /** Frame full. */
            full: boolean;

            /** Frame patches. */
            patches: behest.frames.Patch.$Properties[];

            /**
             * Encodes the specified Frame message. Does not implicitly {@link behest.frames.Frame.verify|verify} messages.
             * @param message Frame message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: behest.frames.Frame.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Frame message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {behest.frames.Frame & behest.frames.Frame.$Shape} Frame
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): behest.frames.Frame & behest.frames.Frame.$Shape;
        }

        namespace Frame {

            /** Properties of a Frame. */
            interface $Properties {

                /** Frame sequence */
                sequence?: (number|null);

                /** Frame width */
                width?: (number|null);

                /** Frame height */
                height?: (number|null);

                /** Frame scale */
                scale?: (number|null);

                /** Frame full */
                full?: (boolean|null);

                /** Frame patches */
                patches?: (behest.frames.Patch.$Properties[]|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Frame. */
            type $Shape = behest.frames.Frame.$Properties;
        }

        /**
         * Properties of a Patch.
         * @deprecated Use behest.frames.Patch.$Properties instead.
         */
        interface IPatch extends behest.frames.Patch.$Properties {
        }

        /** Represents a Patch. */
        class Patch {

            /**
             * Constructs a new Patch.
             * @param [properties] Properties to set
             */
            constructor(properties?: behest.frames.Patch.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Patch x. */
            x: number;

            /** Patch y. */
            y: number;

            /** Patch width. */
            width: number;

            /** Patch height. */
            height: number;

            /** Patch png. */
            png: Uint8Array;

            /**
             * Encodes the specified Patch message. Does not implicitly {@link behest.frames.Patch.verify|verify} messages.
             * @param message Patch message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: behest.frames.Patch.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Patch message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {behest.frames.Patch & behest.frames.Patch.$Shape} Patch
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): behest.frames.Patch & behest.frames.Patch.$Shape;
        }

        namespace Patch {

            /** Properties of a Patch. */
            interface $Properties {

                /** Patch x */
                x?: (number|null);

                /** Patch y */
                y?: (number|null);

                /** Patch width */
                width?: (number|null);

                /** Patch height */
                height?: (number|null);

                /** Patch png */
                png?: (Uint8Array|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Patch. */
            type $Shape = behest.frames.Patch.$Properties;
        }

        /**
         * Properties of an Ack.
         * @deprecated Use behest.frames.Ack.$Properties instead.
         */
        interface IAck extends behest.frames.Ack.$Properties {
        }

        /** Represents an Ack. */
        class Ack {

            /**
             * Constructs a new Ack.
             * @param [properties] Properties to set
             */
            constructor(properties?: behest.frames.Ack.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Ack sequence. */
            sequence: number;

            /** Ack holding. */
            holding: boolean;

            /**
             * Encodes the specified Ack message. Does not implicitly {@link behest.frames.Ack.verify|verify} messages.
             * @param message Ack message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: behest.frames.Ack.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an Ack message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {behest.frames.Ack & behest.frames.Ack.$Shape} Ack
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): behest.frames.Ack & behest.frames.Ack.$Shape;
        }

        namespace Ack {

            /** Properties of an Ack. */
            interface $Properties {

                /** Ack sequence */
                sequence?: (number|null);

                /** Ack holding */
                holding?: (boolean|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of an Ack. */
            type $Shape = behest.frames.Ack.$Properties;
        }
    }
}
