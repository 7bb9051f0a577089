// Drives the gallery with the stock Selenium client. With `npm start` running:
//
//   node examples/selenium/gallery.js
import { Builder, By, Key } from "selenium-webdriver";

const driver = await new Builder()
  .usingServer(`${process.env.BEHEST_URL ?? "http://127.0.0.1:7420"}/wd`)
  .withCapabilities({ browserName: "behest", "behest:options": { app: "gallery" } })
  .build();

try {
  const name = await driver.findElement(By.css("BTextControl#name"));
  await name.clear();
  await name.sendKeys("Grace", Key.TAB);
  console.log("Name:", await name.getAttribute("value"));

  await driver.findElement(By.linkText("Unlock the button")).click();
  console.log("Unlocked:", await driver.findElement(By.name("locked")).isEnabled());

  await driver.findElement(By.xpath("//BButton[@label='Ask…']")).click();
  const alert = await driver.switchTo().alert();
  console.log(await alert.getText());
  await alert.accept();
  console.log(await driver.findElement(By.name("status")).getText());
} finally {
  await driver.quit();
}
