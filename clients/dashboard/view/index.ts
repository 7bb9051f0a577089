// behest-view.js: defines <behest-view>, for the dashboard and for any other page.
import { BehestView } from "./element.js";

if (!customElements.get("behest-view")) customElements.define("behest-view", BehestView);

export { BehestView };
