// A task list whose code runs here, and not on the server. With `npm start` running:
//
//   node examples/client-app/tasks.js
import { BAlert, Client } from "behest";

const client = new Client();
const app = await client.createSession({
  name: "Tasks",
  ephemeral: true,
  document: `
    windows:
      - class: BWindow
        title: Tasks
        layout: { orientation: B_VERTICAL, insets: 11 }
        children:
          - { class: BTextControl, name: task, label: "New task:", message: task }
          - { class: BListView, name: tasks, minSize: [240, 120] }
          - { class: BButton, label: Done, message: done, enabled: false }
  `,
});
const [field, list, done] = [app.textControl("task"), app.listView("tasks"), app.button("Done")];

await app.onMessage("task", async () => {
  const text = await field.text();
  if (text === "") return;
  await list.addItem(text);
  await field.setText("");
});

await app.onMessage("done", async () => {
  for (const index of await list.selection()) await list.itemAt(index).remove();
});

await list.hook({
  selectionChanged: async () => done.setEnabled((await list.selection()).length > 0),
});

await app.window().hook({
  async quitRequested() {
    if ((await list.countItems()) === 0) return true;
    const alert = await app.create(BAlert, { text: "Tasks remain.", buttons: ["Stay", "Quit"] });
    return (await alert.go()) === 1;
  },
});

console.log(`Open ${app.dashboardUrl}`);
await app.window().wait("gone", { timeout: 3_600_000 });
await app.close();
client.close();
