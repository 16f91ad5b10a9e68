/** Draws the loudness of whatever a player holds, from a file of peaks or by decoding the recording. */
export function drawWaveform(wave: HTMLElement): void {
  const audio = wave.closest(".rf-player")!.querySelector("audio")!;
  const BARS = 100;
  const MOST_BYTES = 30e6;
  let drawn = "";
  let isSeen = false;

  async function samplesOf(src: string, peaks: string | undefined): Promise<ArrayLike<number>> {
    const response = await fetch(peaks || src);
    if (peaks) return await response.json().then((json) => json.data ?? json.peaks ?? json);
    if (Number(response.headers.get("content-length")) > MOST_BYTES) {
      await response.body?.cancel();
      return [];
    }
    // A low sample rate keeps a long recording small in memory.
    const decoded = await new OfflineAudioContext(1, 1, 8000).decodeAudioData(await response.arrayBuffer());
    return decoded.getChannelData(0);
  }

  async function draw(): Promise<void> {
    const { src } = audio;
    if (src === drawn) return;
    wave.replaceChildren();
    drawn = "";
    // Another host hears nothing of the reader until they press play.
    if (!src || (audio.paused && !(isSeen && new URL(src).origin === location.origin))) return;
    drawn = src;
    const peaks = wave.closest<HTMLElement>("[data-peaks]")?.dataset.peaks;
    // Without samples the plain seek bar stays.
    const samples = await samplesOf(src, peaks).catch(() => []);
    if (drawn !== src || !samples.length) return;

    const levels = Array.from({ length: BARS }, (_, bar) => {
      const from = Math.floor(bar * samples.length / BARS);
      const to = Math.max(from + 1, Math.floor((bar + 1) * samples.length / BARS));
      let sum = 0;
      for (let at = from; at < to; at++) sum += samples[at] ** 2;
      return Math.sqrt(sum / (to - from)) || 0;
    });
    const loudest = Math.max(...levels) || 1;
    const path = levels.map((level, bar) => {
      const height = Math.max(4, Math.round(100 * level / loudest));
      return `M${bar + 0.2} ${50 - height / 2}h.6v${height}h-.6z`;
    }).join("");
    // The second copy is the part already played.
    const picture =
      `<svg viewBox="0 0 ${BARS} 100" preserveAspectRatio="none" aria-hidden="true"><path d="${path}"/></svg>`;
    wave.innerHTML = picture + picture;
  }

  for (const name of ["loadstart", "play"]) audio.addEventListener(name, draw);
  new IntersectionObserver((entries) => {
    isSeen ||= entries.some((entry) => entry.isIntersecting);
    draw();
  }).observe(wave);
}
