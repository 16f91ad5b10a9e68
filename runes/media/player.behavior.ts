/** Drives a player's controls, its queue of tracks, and the timed lists that belong to each recording. */
export function play(root: HTMLElement): void {
  const part = <Kind extends HTMLElement = HTMLInputElement>(name: string): Kind =>
    root.querySelector<Kind>(`.rf-player__${name}`)!;
  const audio = root.querySelector("audio")!;
  const seek = part("seek");
  const words: Record<string, string> = JSON.parse(root.dataset.words!);
  const owner = root.closest<HTMLElement>("[data-rune]")!;
  const list = root.dataset.playlist ? document.getElementById(root.dataset.playlist) : owner;
  const links = "queue" in root.dataset ? [...list?.querySelectorAll<HTMLAnchorElement>("a[data-source]") ?? []] : [];
  if ("queue" in root.dataset && !links.length) return void (root.hidden = true);

  // Each recording has an element that holds its details and its timed lists.
  const items = links.length ? links.map((link) => link.closest<HTMLElement>("[data-rune=track]")!) : [owner];
  let current = 0;
  const cues = (): HTMLElement[] => [...items[current].querySelectorAll<HTMLElement>("[data-time]")];
  const length = (): number =>
    Number.isFinite(audio.duration)
      ? audio.duration
      : Number((links.length ? items[current] : root).dataset.seconds ?? 0);
  const clock = (seconds: number): string =>
    new Date(seconds * 1000).toISOString().slice(11, 19).replace(/^(00:)?0?/, "");

  function show(): void {
    const time = audio.currentTime;
    const total = length();
    seek.max = String(Math.ceil(total));
    seek.value = String(time);
    seek.ariaValueText = `${clock(time)} / ${clock(total)}`;
    root.style.setProperty("--player-progress", `${total ? Math.min(100, 100 * time / total) : 0}%`);
    part("elapsed").textContent = clock(time);
    part("length").textContent = total ? clock(total) : "–:––";
    root.toggleAttribute("data-playing", !audio.paused);
    part("play").ariaLabel = audio.paused ? words.play : words.pause;
    links.forEach((link, at) => link.ariaPressed = String(at === current && !audio.paused));

    for (const group of Map.groupBy(cues(), (cue) => cue.parentElement).values()) {
      const reached = time || !audio.paused ? group.findLast((cue) => Number(cue.dataset.time) <= time) : undefined;
      if (reached && !reached.ariaCurrent) reached.closest("details > div")?.scrollTo({ top: reached.offsetTop - 48 });
      for (const cue of group) cue.ariaCurrent = cue === reached ? "true" : null;
    }
  }

  function markChapters(): void {
    const starts = cues().filter((cue) => cue.matches("[data-kind=chapters]:not(.rf-cues *) > *"))
      .map((cue) => Number(cue.dataset.time) / length()).filter((share) => share > 0 && share < 1);
    part("marks").replaceChildren(...starts.map((share) => {
      const mark = document.createElement("i");
      mark.style.insetInlineStart = `${100 * share}%`;
      return mark;
    }));
  }

  function choose(index: number): void {
    for (const cue of cues()) cue.ariaCurrent = null;
    current = index;
    items.forEach((item, at) => item.ariaCurrent = at === index ? "true" : null);
    part("title").textContent = items[index].querySelector(".rf-track__name")!.textContent;
    part("artist").textContent = items[index].dataset.artist ?? "";
    part("previous").ariaDisabled = String(index === 0);
    part("next").ariaDisabled = String(index === items.length - 1);
    root.dataset.peaks = items[index].dataset.peaks ?? "";
    audio.src = links[index].href;
    markChapters();
  }

  function start(index: number, time?: number): void {
    if (!items[index]) return;
    if (index !== current) choose(index);
    else if (audio.error) audio.load();
    part("status").textContent = "";
    if (time !== undefined) audio.currentTime = time;
    // A file that cannot play reports itself through the error event.
    audio.play().catch(() => {});
    show();
  }
  const toggle = (index: number): void => index === current && !audio.paused ? audio.pause() : start(index);

  function wireCues(): void {
    items.forEach((item, index) => {
      for (const stamp of item.querySelectorAll("time.rf-cues__time")) {
        const { className, textContent, parentElement } = stamp;
        const onclick = (): void => start(index, Number(parentElement!.dataset.time));
        const ariaLabel = `${words.playFrom} ${textContent}`;
        stamp.replaceWith(
          Object.assign(document.createElement("button"), { className, textContent, ariaLabel, onclick }),
        );
      }
    });
    markChapters();
  }

  links.forEach((link, index) => {
    link.role = "button";
    link.onclick = (event) => {
      event.preventDefault();
      toggle(index);
    };
    link.onkeydown = (event) => {
      if (event.key !== " ") return;
      event.preventDefault();
      toggle(index);
    };
  });
  if (links.length) {
    part("previous").onclick = () => start(current - 1, 0);
    part("next").onclick = () => start(current + 1, 0);
    audio.onended = () => start(current + 1);
    choose(0);
  }
  part("play").onclick = () => toggle(current);
  part("volume").oninput = () => audio.volume = part("volume").valueAsNumber / 100;
  part("speed").onchange = () => audio.playbackRate = audio.defaultPlaybackRate = Number(part("speed").value);
  seek.oninput = () => {
    audio.currentTime = seek.valueAsNumber;
    show();
  };
  audio.onplay = () => document.querySelectorAll("audio").forEach((other) => other !== audio && other.pause());
  audio.onerror = () => {
    part("status").textContent = words.failed;
    audio.pause();
    show();
  };
  for (const name of ["timeupdate", "play", "pause", "durationchange", "emptied"]) audio.addEventListener(name, show);
  audio.addEventListener("durationchange", markChapters);
  owner.addEventListener("refrakt:cues", wireCues);
  wireCues();
  show();
}
