import type { JSX } from "preact";

const PATHS = {
  camera: "M2 5h2.5l1-2h5l1 2H14v8H2z M8 10.8a2 2 0 1 0 0-4 2 2 0 0 0 0 4z",
  chevron: "M6 4l4 4-4 4",
  close: "M4 4l8 8 M12 4l-8 8",
  copy: "M5.5 5.5h8v8h-8z M10.5 3.5v-1h-8v8h1",
  download: "M8 2v8 M4.5 7L8 10.5 11.5 7 M2.5 13.5h11",
  eye: "M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8z M8 9.8a1.8 1.8 0 1 0 0-3.6 1.8 1.8 0 0 0 0 3.6z",
  file: "M3.5 1.5h6l3 3v10h-9z M9.5 1.5v3h3",
  keyboard: "M1.5 4h13v8h-13z M4 6.5h.01 M6.7 6.5h.01 M9.3 6.5h.01 M12 6.5h.01 M5 9.5h6",
  link: "M6.5 9.5l3-3 M7.5 4.5l1-1a2.8 2.8 0 0 1 4 4l-1 1 M8.5 11.5l-1 1a2.8 2.8 0 0 1-4-4l1-1",
  panel: "M1.5 2.5h13v11h-13z M10 2.5v11",
  pick: "M13.5 6V2.5h-11v11H6 M7.5 7.5l2.5 7 1.2-3.3 3.3-1.2z",
  plus: "M8 3v10 M3 8h10",
  power: "M8 1.5V8 M4.5 3.8a5.5 5.5 0 1 0 7 0",
  size: "M2.5 6V2.5H6 M10 2.5h3.5V6 M13.5 10v3.5H10 M6 13.5H2.5V10",
  theme: "M8 14A6 6 0 1 0 8 2a6 6 0 0 0 0 12z M8 2v12 M8 5h5 M8 8h6 M8 11h5",
  trash: "M2.5 4.5h11 M6 4.5v-2h4v2 M4 4.5l.5 9h7l.5-9",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface ToolProps {
  icon: IconName;
  label: string;
  onClick?: () => void;
  pressed?: boolean;
  disabled?: boolean;
  /** The id of the popover that it opens. */
  opens?: string;
}

/** A button that shows only its icon. */
export function Tool({ icon, label, onClick, pressed, disabled, opens }: ToolProps): JSX.Element {
  return (
    <button
      type="button"
      class="tool"
      title={label}
      aria-label={label}
      aria-pressed={pressed}
      disabled={disabled}
      popovertarget={opens}
      onClick={onClick}
    >
      <Icon name={icon} />
    </button>
  );
}
