import * as $protobuf from "protobufjs/minimal.js";
import Long = require("long");

/** Namespace behest. */
export namespace behest {

    /** Namespace v1. */
    namespace v1 {

        /**
         * Properties of a Message.
         * @deprecated Use behest.v1.Message.$Properties instead.
         */
        interface IMessage extends behest.v1.Message.$Properties {
        }

        /** Represents a Message. */
        class Message {

            /**
             * Constructs a new Message.
             * @param [properties] Properties to set
             */
            constructor(properties?: behest.v1.Message.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Message what. */
            what: number;

            /** Message fields. */
            fields: behest.v1.Field.$Properties[];

            /** Message cursor. */
            cursor?: (number|null);

            /** Message envelope. */
            envelope?: (behest.v1.Envelope.$Properties|null);

            /**
             * Encodes the specified Message message. Does not implicitly {@link behest.v1.Message.verify|verify} messages.
             * @param message Message message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: behest.v1.Message.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Message message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {behest.v1.Message & behest.v1.Message.$Shape} Message
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): behest.v1.Message & behest.v1.Message.$Shape;
        }

        namespace Message {

            /** Properties of a Message. */
            interface $Properties {

                /** Message what */
                what?: (number|null);

                /** Message fields */
                fields?: (behest.v1.Field.$Properties[]|null);

                /** Message cursor */
                cursor?: (number|null);

                /** Message envelope */
                envelope?: (behest.v1.Envelope.$Properties|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Message. */
            type $Shape = behest.v1.Message.$Properties;
        }

        /**
         * Properties of a Field.
         * @deprecated Use behest.v1.Field.$Properties instead.
         */
        interface IField extends behest.v1.Field.$Properties {
        }

        /** Represents a Field. */
        class Field {

            /**
             * Constructs a new Field.
             * @param [properties] Properties to set
             */
            constructor(properties?: behest.v1.Field.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Field name. */
            name: string;

            /** Field type. */
            type: number;

            /** Field bools. */
            bools: boolean[];

            /** Field ints. */
            ints: number[];

            /** Field uints. */
            uints: number[];

            /** Field longs. */
            longs: number[];

            /** Field ulongs. */
            ulongs: number[];

            /** Field floats. */
            floats: number[];

            /** Field doubles. */
            doubles: number[];

            /** Field strings. */
            strings: string[];

            /** Field messages. */
            messages: behest.v1.Message.$Properties[];

            /** Field raw. */
            raw: Uint8Array[];

            /** Field fixedSize. */
            fixedSize?: (boolean|null);

            /** Field rawName. */
            rawName?: (Uint8Array|null);

            /**
             * Encodes the specified Field message. Does not implicitly {@link behest.v1.Field.verify|verify} messages.
             * @param message Field message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: behest.v1.Field.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Field message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {behest.v1.Field & behest.v1.Field.$Shape} Field
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): behest.v1.Field & behest.v1.Field.$Shape;
        }

        namespace Field {

            /** Properties of a Field. */
            interface $Properties {

                /** Field name */
                name?: (string|null);

                /** Field type */
                type?: (number|null);

                /** Field bools */
                bools?: (boolean[]|null);

                /** Field ints */
                ints?: (number[]|null);

                /** Field uints */
                uints?: (number[]|null);

                /** Field longs */
                longs?: (number[]|null);

                /** Field ulongs */
                ulongs?: (number[]|null);

                /** Field floats */
                floats?: (number[]|null);

                /** Field doubles */
                doubles?: (number[]|null);

                /** Field strings */
                strings?: (string[]|null);

                /** Field messages */
                messages?: (behest.v1.Message.$Properties[]|null);

                /** Field raw */
                raw?: (Uint8Array[]|null);

                /** Field fixedSize */
                fixedSize?: (boolean|null);

                /** Field rawName */
                rawName?: (Uint8Array|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Field. */
            type $Shape = behest.v1.Field.$Properties;
        }

        /**
         * Properties of an Envelope.
         * @deprecated Use behest.v1.Envelope.$Properties instead.
         */
        interface IEnvelope extends behest.v1.Envelope.$Properties {
        }

        /** Represents an Envelope. */
        class Envelope {

            /**
             * Constructs a new Envelope.
             * @param [properties] Properties to set
             */
            constructor(properties?: behest.v1.Envelope.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Envelope flags. */
            flags: number;

            /** Envelope target. */
            target: number;

            /** Envelope area. */
            area: number;

            /** Envelope replyPort. */
            replyPort: number;

            /** Envelope replyTarget. */
            replyTarget: number;

            /** Envelope replyTeam. */
            replyTeam: number;

            /** Envelope chainOrder. */
            chainOrder: number[];

            /**
             * Encodes the specified Envelope message. Does not implicitly {@link behest.v1.Envelope.verify|verify} messages.
             * @param message Envelope message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: behest.v1.Envelope.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an Envelope message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {behest.v1.Envelope & behest.v1.Envelope.$Shape} Envelope
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): behest.v1.Envelope & behest.v1.Envelope.$Shape;
        }

        namespace Envelope {

            /** Properties of an Envelope. */
            interface $Properties {

                /** Envelope flags */
                flags?: (number|null);

                /** Envelope target */
                target?: (number|null);

                /** Envelope area */
                area?: (number|null);

                /** Envelope replyPort */
                replyPort?: (number|null);

                /** Envelope replyTarget */
                replyTarget?: (number|null);

                /** Envelope replyTeam */
                replyTeam?: (number|null);

                /** Envelope chainOrder */
                chainOrder?: (number[]|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of an Envelope. */
            type $Shape = behest.v1.Envelope.$Properties;
        }

        /**
         * Properties of a Body.
         * @deprecated Use behest.v1.Body.$Properties instead.
         */
        interface IBody extends behest.v1.Body.$Properties {
        }

        /** Represents a Body. */
        class Body {

            /**
             * Constructs a new Body.
             * @param [properties] Properties to set
             */
            constructor(properties?: behest.v1.Body.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Body json. */
            json: string;

            /** Body message. */
            message?: (behest.v1.Message.$Properties|null);

            /** Body reply. */
            reply?: (behest.v1.Message.$Properties|null);

            /** Body invoked. */
            invoked: behest.v1.Message.$Properties[];

            /** Body archive. */
            archive?: (Uint8Array|null);

            /** Body bytes. */
            bytes?: (Uint8Array|null);

            /**
             * Encodes the specified Body message. Does not implicitly {@link behest.v1.Body.verify|verify} messages.
             * @param message Body message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: behest.v1.Body.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Body message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {behest.v1.Body & behest.v1.Body.$Shape} Body
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): behest.v1.Body & behest.v1.Body.$Shape;
        }

        namespace Body {

            /** Properties of a Body. */
            interface $Properties {

                /** Body json */
                json?: (string|null);

                /** Body message */
                message?: (behest.v1.Message.$Properties|null);

                /** Body reply */
                reply?: (behest.v1.Message.$Properties|null);

                /** Body invoked */
                invoked?: (behest.v1.Message.$Properties[]|null);

                /** Body archive */
                archive?: (Uint8Array|null);

                /** Body bytes */
                bytes?: (Uint8Array|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Body. */
            type $Shape = behest.v1.Body.$Properties;
        }

        /**
         * Properties of a ClientFrame.
         * @deprecated Use behest.v1.ClientFrame.$Properties instead.
         */
        interface IClientFrame extends behest.v1.ClientFrame.$Properties {
        }

        /** Represents a ClientFrame. */
        class ClientFrame {

            /**
             * Constructs a new ClientFrame.
             * @param [properties] Properties to set
             */
            constructor(properties?: behest.v1.ClientFrame.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** ClientFrame id. */
            id: number;

            /** ClientFrame op. */
            op: string;

            /** ClientFrame session. */
            session: string;

            /** ClientFrame params. */
            params?: (behest.v1.Body.$Properties|null);

            /** ClientFrame ack. */
            ack: number;

            /** ClientFrame oldest. */
            oldest: number;

            /**
             * Encodes the specified ClientFrame message. Does not implicitly {@link behest.v1.ClientFrame.verify|verify} messages.
             * @param message ClientFrame message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: behest.v1.ClientFrame.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a ClientFrame message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {behest.v1.ClientFrame & behest.v1.ClientFrame.$Shape} ClientFrame
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): behest.v1.ClientFrame & behest.v1.ClientFrame.$Shape;
        }

        namespace ClientFrame {

            /** Properties of a ClientFrame. */
            interface $Properties {

                /** ClientFrame id */
                id?: (number|null);

                /** ClientFrame op */
                op?: (string|null);

                /** ClientFrame session */
                session?: (string|null);

                /** ClientFrame params */
                params?: (behest.v1.Body.$Properties|null);

                /** ClientFrame ack */
                ack?: (number|null);

                /** ClientFrame oldest */
                oldest?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a ClientFrame. */
            type $Shape = behest.v1.ClientFrame.$Properties;
        }

        /**
         * Properties of a ServerFrame.
         * @deprecated Use behest.v1.ServerFrame.$Properties instead.
         */
        interface IServerFrame extends behest.v1.ServerFrame.$Properties {
        }

        /** Represents a ServerFrame. */
        class ServerFrame {

            /**
             * Constructs a new ServerFrame.
             * @param [properties] Properties to set
             */
            constructor(properties?: behest.v1.ServerFrame.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** ServerFrame id. */
            id: number;

            /** ServerFrame seq. */
            seq: number;

            /** ServerFrame result. */
            result?: (behest.v1.Body.$Properties|null);

            /** ServerFrame error. */
            error?: (behest.v1.Body.$Properties|null);

            /** ServerFrame event. */
            event?: (behest.v1.Body.$Properties|null);

            /** ServerFrame kind. */
            kind?: ("result"|"error"|"event");

            /**
             * Encodes the specified ServerFrame message. Does not implicitly {@link behest.v1.ServerFrame.verify|verify} messages.
             * @param message ServerFrame message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: behest.v1.ServerFrame.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a ServerFrame message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {behest.v1.ServerFrame & behest.v1.ServerFrame.$Shape} ServerFrame
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): behest.v1.ServerFrame & behest.v1.ServerFrame.$Shape;
        }

        namespace ServerFrame {

            /** Properties of a ServerFrame. */
            interface $Properties {

                /** ServerFrame id */
                id?: (number|null);

                /** ServerFrame seq */
                seq?: (number|null);

                /** ServerFrame result */
                result?: (behest.v1.Body.$Properties|null);

                /** ServerFrame error */
                error?: (behest.v1.Body.$Properties|null);

                /** ServerFrame event */
                event?: (behest.v1.Body.$Properties|null);

                /** ServerFrame kind */
                kind?: ("result"|"error"|"event");

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Narrowed shape of a ServerFrame. */
            type $Shape = {
              id?: number|null;
              seq?: number|null;
              result?: behest.v1.Body.$Shape|null;
              error?: behest.v1.Body.$Shape|null;
              event?: behest.v1.Body.$Shape|null;
              $unknowns?: Uint8Array[];
            } & (
              ({ kind?: undefined; result?: null; error?: null; event?: null }|{ kind?: "result"; result: behest.v1.Body.$Shape; error?: null; event?: null }|{ kind?: "error"; result?: null; error: behest.v1.Body.$Shape; event?: null }|{ kind?: "event"; result?: null; error?: null; event: behest.v1.Body.$Shape })
            );
        }
    }
}
