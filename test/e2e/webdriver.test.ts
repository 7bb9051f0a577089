// The stock Selenium client, unchanged, against a real server.
import { Builder, By, error, Key, until } from "selenium-webdriver";
import { describe, expect, onTestFinished, test } from "vitest";
import { Pixels } from "../support/pixels.js";
import { useServer } from "../support/server.js";

const context = useServer();

async function drive(options: object = { app: "gallery" }, more = {}) {
  const capabilities = { browserName: "behest", "behest:options": options, ...more };
  const driver = await new Builder()
    .disableEnvironmentOverrides()
    .usingServer(`${context.url}/wd`)
    .withCapabilities(capabilities)
    .build();
  onTestFinished(() => driver.quit().catch(() => undefined));
  const session = context.client.session(
    (await driver.getCapabilities()).get("behest:options").session,
  );
  const status = () => driver.findElement(By.name("status")).getText();
  return { driver, session, status };
}

async function raw(method: string, path: string, body?: unknown) {
  const text = typeof body === "string" ? body : JSON.stringify(body);
  const response = await fetch(`${context.url}/wd${path}`, { method, body: text });
  const { value } = await response.json();
  return { status: response.status, value };
}

describe("finding", () => {
  test.each([
    [By.css("BButton"), ["ok", "ask", "locked"]],
    [By.css("BBox BRadioButton[checked], #ok"), ["ok", "normal"]],
    [By.className("BSlider"), ["volume", "balance", "gain"]],
    [By.id("notes scroller"), ["notes scroller"]],
    [By.name("ask"), ["ask"]],
    [By.tagName("BCheckBox"), ["unlock", "remember", "offline"]],
    [By.xpath("//BBox[@label='Buttons']//*[@disabled]"), ["locked", "offline"]],
    [By.xpath("//BButton[text()='OK']/following-sibling::*[1]"), ["ask"]],
    [By.linkText("Remember me"), ["remember"]],
    [By.partialLinkText("Unlock"), ["unlock"]],
  ])("%s", async (locator, names) => {
    const { driver } = await drive();
    const found = await driver.findElements(locator);
    expect(await Promise.all(found.map((element) => element.getAttribute("name")))).toEqual(names);
  });

  test("a search from an element stays below it, and a miss says what is there", async () => {
    const { driver } = await drive();
    const list = driver.findElement(By.name("colours"));
    expect(await list.findElements(By.css("BStringItem"))).toHaveLength(5);
    await expect(list.findElement(By.name("ok"))).rejects.toThrow(
      /Nothing matches.*BWindow#Gallery/,
    );
    for (const bad of [
      By.css("[["),
      By.xpath("//["),
      By.xpath("count(//*)"),
      By.xpath("//@name"),
    ]) {
      await expect(driver.findElements(bad)).rejects.toThrow(error.InvalidSelectorError);
    }
  });

  test("an implicit wait ends when the element appears, and a removed element is stale", async () => {
    const { driver, session } = await drive();
    await driver.manage().setTimeouts({ implicit: 20_000 });
    const later = driver.findElement(By.name("later"));
    await session.hey(
      "create View of Window 0 with class=BButton and name=later and 'label=<&\"Later'",
    );
    expect(await later.getText()).toBe('<&"Later');
    expect(await driver.getPageSource()).toContain('label="&lt;&amp;&quot;Later"');
    await session.hey("delete View later of Window 0");
    await expect(later.click()).rejects.toThrow(error.StaleElementReferenceError);
  });
});

describe("working elements", () => {
  test("clicks are real, and open the menus on the way", async () => {
    const { driver, status } = await drive();
    const [unlock, locked] = ["unlock", "locked"].map((name) => driver.findElement(By.name(name)));
    await expect(locked.click()).rejects.toThrow(error.ElementNotInteractableError);
    await unlock.click();
    expect([
      await unlock.isSelected(),
      await locked.isEnabled(),
      await locked.isDisplayed(),
    ]).toEqual([true, true, true]);
    expect([
      await unlock.getAriaRole(),
      await unlock.getAccessibleName(),
      await unlock.getTagName(),
    ]).toEqual(["checkbox", "Unlock the button", "BCheckBox"]);

    const item = driver.findElement(By.linkText("draft.txt"));
    expect(await item.isDisplayed()).toBe(false);
    await item.click();
    expect(await status()).toBe("Chose draft.txt");
  });

  test("keys are added at the end, modifiers hold until let go, and clear empties a field", async () => {
    const { driver } = await drive();
    const name = driver.findElement(By.name("name"));
    await name.sendKeys(" ", Key.chord(Key.SHIFT, "l"), "ovelacé!", Key.BACK_SPACE);
    expect(await name.getAttribute("value")).toBe("Ada Lovelacé");
    expect(await (await driver.switchTo().activeElement()).getId()).toBe(await name.getId());
    await name.clear();
    expect(await name.getProperty("value")).toBe("");
    await expect(driver.findElement(By.name("ok")).clear()).rejects.toThrow(
      error.InvalidElementStateError,
    );
  });

  test("actions drag, hold keys and turn the wheel", async () => {
    const { driver, session } = await drive();
    const [slider, outline] = await Promise.all(
      ["balance", "outline"].map((name) => driver.findElement(By.name(name))),
    );
    await driver.actions().dragAndDrop(slider, { x: 200, y: 0 }).perform();
    expect(await slider.getProperty("value")).toBe(5);

    const [first, third] = await Promise.all(
      ["Crimson", "Fern"].map((text) => driver.findElement(By.linkText(text))),
    );
    await driver.actions().click(first).keyDown(Key.SHIFT).click(third).keyUp(Key.SHIFT).perform();
    expect((await session.hey("get Selection of View colours of Window 0")).result).toEqual([
      0, 1, 2,
    ]);

    await driver.actions().scroll(0, 0, 0, 500, outline).perform();
    expect((await outline.getProperty("scrollOffset"))[1]).toBeGreaterThan(0);
    await expect(driver.actions().move({ x: 5000, y: 0 }).perform()).rejects.toThrow(
      error.MoveTargetOutOfBoundsError,
    );
    await driver.actions().clear();
  });

  test("screenshots are of the screen, or of an element's own rectangle", async () => {
    const { driver } = await drive();
    const sizeOf = (base64) => {
      const { width, height } = Pixels.of(Buffer.from(base64, "base64"));
      return { width, height };
    };
    const button = driver.findElement(By.name("ask"));
    expect(sizeOf(await driver.takeScreenshot())).toEqual({ width: 1024, height: 768 });
    expect(await button.getRect()).toMatchObject(sizeOf(await button.takeScreenshot()));
  });
});

describe("alerts and windows", () => {
  test.each([
    ["accept", "Answered Yes"],
    ["dismiss", "Answered No"],
  ])("%s answers an alert", async (how, said) => {
    const { driver, status } = await drive();
    await expect(driver.switchTo().alert()).rejects.toThrow(error.NoSuchAlertError);
    await driver.findElement(By.name("ask")).click();
    const alert = await driver.wait(until.alertIsPresent());
    expect(await alert.getText()).toBe("Do you miss BeOS?");
    await alert[how]();
    expect(await status()).toBe(said);
  });

  test("an alert that is left open is dismissed and reported, unless its window is switched to", async () => {
    const { driver, status } = await drive();
    await driver.findElement(By.name("ask")).click();
    await expect(status()).rejects.toThrow(error.UnexpectedAlertOpenError);

    await driver.findElement(By.name("ask")).click();
    const [main, alert] = await driver.getAllWindowHandles();
    await driver.switchTo().window(alert);
    await driver.findElement(By.linkText("Maybe")).click();
    await expect(driver.getTitle()).rejects.toThrow(error.NoSuchWindowError);
    await driver.switchTo().window(main);
    expect(await status()).toBe("Answered Maybe");
  });

  test("windows are switched to, reshaped and closed", async () => {
    const { driver } = await drive({ app: "editor" });
    await driver.findElement(By.linkText("New")).click();
    const [first, second] = await driver.getAllWindowHandles();
    await driver.switchTo().window(second);
    expect(await driver.getTitle()).toBe("Untitled 2");
    const rect = { x: 30, y: 60, width: 300, height: 200 };
    expect(await driver.manage().window().setRect(rect)).toEqual(rect);
    await driver.manage().window().maximize();
    expect((await driver.manage().window().getRect()).width).toBeGreaterThan(1000);
    await driver.close();
    expect(await driver.getAllWindowHandles()).toEqual([first]);
  });
});

describe("sessions", () => {
  test("quitting ends a session that the driver made, and leaves one that it joined", async () => {
    const joined = await context.open("minimal");
    const [guest, owner] = [
      await drive({ session: joined.id }),
      await drive({ document: { windows: [{ title: "Mine" }] } }),
    ];
    expect([await guest.driver.getTitle(), await owner.driver.getTitle()]).toEqual([
      "Only",
      "Mine",
    ]);
    await Promise.all([guest.driver.quit(), owner.driver.quit()]);
    expect((await joined.describe()).id).toBe(joined.id);
    await expect(owner.session.describe()).rejects.toThrow("No session");
  });

  test("errors have the specification's names and statuses", async () => {
    const { driver } = await drive();
    const base = `/session/${(await driver.getSession()).getId()}`;
    const wish = (options) => ({ capabilities: { alwaysMatch: { "behest:options": options } } });
    const cases = [
      [["POST", "/session", {}], 400, "invalid argument"],
      [["POST", "/session", { capabilities: {} }], 500, "session not created"],
      [["POST", "/session", wish({ app: "nope" })], 500, "session not created"],
      [["GET", "/session/nope/title"], 404, "invalid session id"],
      [["GET", `${base}/nope`], 404, "unknown command"],
      [["DELETE", `${base}/title`], 405, "unknown method"],
      [["POST", `${base}/element`, "{"], 400, "invalid argument"],
      [["POST", `${base}/element`, { using: "smell", value: "x" }], 400, "invalid argument"],
      [["POST", `${base}/timeouts`, { implicit: -1 }], 400, "invalid argument"],
      [
        ["POST", `${base}/actions`, { actions: [{ type: "key", actions: [{ type: "fly" }] }] }],
        400,
        "invalid argument",
      ],
      [["GET", `${base}/element/99999/text`], 404, "no such element"],
      [["POST", `${base}/window`, { handle: "0" }], 404, "no such window"],
      [["POST", `${base}/url`, { url: "about:blank" }], 500, "unsupported operation"],
      [
        ["POST", `${base}/execute/sync`, { script: "return 1", args: [] }],
        500,
        "unsupported operation",
      ],
    ];
    for (const [request, status, name] of cases) {
      expect(await raw(...request), request[1]).toMatchObject({
        status,
        value: { error: name, stacktrace: "" },
      });
    }
    expect(await raw("GET", "/status")).toMatchObject({ status: 200, value: { ready: true } });
  });
});
