/** On the page: tells the frame which colour scheme is around it, and takes its height from it. */
export function hostSandbox(root: HTMLElement): void {
  const frame = root.querySelector("iframe");
  if (!frame) return;
  const poster = root.querySelector(".rf-sandbox__poster");
  const start = (): void => {
    if (!poster!.isConnected) return;
    if (poster!.contains(document.activeElement)) frame.focus();
    frame.srcdoc = frame.dataset.srcdoc!;
    poster!.remove();
  };
  poster?.querySelector("button")?.addEventListener("click", start);
  if (root.dataset.activation === "visible" && poster && !matchMedia("(prefers-reduced-motion: reduce)").matches) {
    new IntersectionObserver((entries) => entries.some(({ isIntersecting }) => isIntersecting) && start()).observe(
      root,
    );
  }

  const system = matchMedia("(prefers-color-scheme: dark)");
  const tell = (): void => {
    const { colorScheme } = getComputedStyle(frame);
    const isDark = colorScheme.includes("dark") && (system.matches || !colorScheme.includes("light"));
    frame.contentWindow?.postMessage({ scheme: isDark ? "dark" : "light" }, "*");
  };
  addEventListener("message", ({ source, data }) => {
    if (source !== frame.contentWindow) return;
    if (data?.isReady) tell();
    if (data?.height >= 0 && !frame.height) {
      frame.style.setProperty("--sandbox-height", `${Math.min(data.height, 1e4)}px`);
    }
  });
  const observer = new MutationObserver(tell);
  for (let around: Element | null = root; around; around = around.parentElement) {
    observer.observe(around, { attributeFilter: ["data-color-scheme", "data-theme", "class"] });
  }
  system.addEventListener("change", tell);
  tell();
}
