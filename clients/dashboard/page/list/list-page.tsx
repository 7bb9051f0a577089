import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { SessionInfo } from "../../../sdk/index.js";
import { ConfirmEnd } from "../confirm-end.js";
import { Header } from "../header.js";
import { showFailure } from "../toasts.js";
import { Card } from "./card.js";
import { Directory } from "./directory.js";
import { NewSession } from "./new-session.js";

const CARDS_AT_A_TIME = 60;

function Empty() {
  return (
    <div class="empty">
      <h2>No sessions yet</h2>
      <p>Make one above, or from a terminal. It will show up here.</p>
      <pre>behest open gallery</pre>
    </div>
  );
}

function Cards({ directory, sessions }: { directory: Directory; sessions: SessionInfo[] }) {
  const [shown, setShown] = useState(CARDS_AT_A_TIME);
  const [ending, setEnding] = useState<SessionInfo>();
  const { client } = directory;
  const answer = (isConfirmed: boolean) => {
    setEnding(undefined);
    if (!isConfirmed || !ending) return;
    const closing = client.session(ending.id).close();
    closing.then(() => directory.refresh(), showFailure);
  };
  return (
    <>
      <ul class="cards" aria-label="Sessions">
        {sessions.slice(0, shown).map((info) => (
          <Card key={info.id} client={client} info={info} onEnd={() => setEnding(info)} />
        ))}
      </ul>
      {sessions.length === 0 && <p class="empty">No session fits the filter.</p>}
      {sessions.length > shown && (
        <button class="more" onClick={() => setShown(shown + CARDS_AT_A_TIME)}>
          Show more
        </button>
      )}
      {ending && <ConfirmEnd name={ending.name} onAnswer={answer} />}
    </>
  );
}

export function ListPage(): JSX.Element {
  const [directory] = useState(() => new Directory());
  const [filter, setFilter] = useState("");
  useEffect(() => directory.follow(), [directory]);
  const sessions = directory.sessions.value;
  const fits = ({ name, id, signature, app }: SessionInfo) =>
    [name, id, signature, app].some((text) => text?.toLowerCase().includes(filter.toLowerCase()));
  return (
    <>
      <Header />
      <main class="list-page">
        {directory.isOffline.value && (
          <p class="failure" role="alert">
            Offline. The server does not answer. Reconnecting…
          </p>
        )}
        {sessions && <NewSession directory={directory} />}
        {sessions && (
          <div class="list-heading">
            <h1>Sessions</h1>
            <span class="count">{sessions.length}</span>
            <input
              type="search"
              aria-label="Filter sessions"
              placeholder="Filter"
              value={filter}
              onInput={(event) => setFilter(event.currentTarget.value)}
            />
          </div>
        )}
        {sessions?.length === 0 && <Empty />}
        {!!sessions?.length && <Cards directory={directory} sessions={sessions.filter(fits)} />}
      </main>
    </>
  );
}
