import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ConfirmEnd } from "../confirm-end.js";
import { download, pngBlob } from "../files.js";
import { Tool } from "../icons.js";
import { showFailure } from "../toasts.js";
import type { Model } from "./model.js";
import { SendKeys } from "./send-keys.js";
import { Share } from "./share.js";

export function Toolbar({ model }: { model: Model }): JSX.Element {
  const [isActualSize, setActualSize] = useState(false);
  const [isEnding, setEnding] = useState(false);
  const { panel } = model;
  const name = model.info.value?.name ?? "";

  const switchSize = () => {
    model.view.setAttribute("zoom", isActualSize ? "fit" : "1");
    setActualSize(!isActualSize);
  };
  const shoot = async () => {
    download(`${name}.png`, pngBlob(await model.session.screenshot({ scale: 2 })));
  };
  const answer = (isConfirmed: boolean) => {
    setEnding(false);
    if (isConfirmed) model.view.handle?.close().catch(showFailure);
  };
  return (
    <>
      <SendKeys model={model} />
      <Tool icon="size" label="Actual size" pressed={isActualSize} onClick={switchSize} />
      <Tool
        icon="camera"
        label="Download a screenshot"
        disabled={!model.isLive.value}
        onClick={() => void shoot().catch(showFailure)}
      />
      <Share model={model} />
      <Tool
        icon="power"
        label="End the session"
        disabled={!model.canChange.value}
        onClick={() => setEnding(true)}
      />
      <span class="divider" />
      <Tool
        icon="panel"
        label={panel.value ? "Hide the tools" : "Show the tools"}
        onClick={() => (panel.value = panel.value ? undefined : "Inspector")}
      />
      {isEnding && <ConfirmEnd name={name} onAnswer={answer} />}
    </>
  );
}
