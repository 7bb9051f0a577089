// The bundled typefaces, named as in drawing.proto, and where their files come from.
import path from "node:path";
import { root } from "./project.js";

const sans = path.join(root, "node_modules/@expo-google-fonts/noto-sans");
const mono = path.join(root, "node_modules/@expo-google-fonts/noto-sans-mono");

export const fontFiles = {
  SANS: `${sans}/400Regular/NotoSans_400Regular.ttf`,
  SANS_BOLD: `${sans}/700Bold/NotoSans_700Bold.ttf`,
  SANS_ITALIC: `${sans}/400Regular_Italic/NotoSans_400Regular_Italic.ttf`,
  SANS_BOLD_ITALIC: `${sans}/700Bold_Italic/NotoSans_700Bold_Italic.ttf`,
  MONO: `${mono}/400Regular/NotoSansMono_400Regular.ttf`,
  MONO_BOLD: `${mono}/700Bold/NotoSansMono_700Bold.ttf`,
};

export const fontLicence = `${sans}/LICENSE_FONT`;
