// `npm start`, once scripts/ready.js has built the project.
import "../dist/commands/start.js";
