import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface Props {
  label: string;
  /** Whether a screen reader should read out each new entry. */
  announces?: boolean;
  children: ComponentChildren;
}

/** A log that follows its end, unless the reader has scrolled back. */
export function Scroller({ label, announces = false, children }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const isAtEnd = useRef(true);
  useLayoutEffect(() => {
    if (isAtEnd.current) box.current?.scrollTo({ top: box.current.scrollHeight });
  });
  return (
    <div
      ref={box}
      class="log"
      role="log"
      aria-label={label}
      aria-live={announces ? "polite" : "off"}
      tabIndex={0}
      onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
        isAtEnd.current = scrollHeight - scrollTop - clientHeight < 8;
      }}
    >
      {children}
    </div>
  );
}
