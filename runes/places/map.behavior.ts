// @ts-types="@types/leaflet"
import type * as Leaflet from "leaflet";
import type { Tiles } from "./map-tiles.ts";
import type { Position } from "./position.ts";

interface Settings {
  tiles: Tiles;
  zoom?: number;
  center?: Position | string;
  interactive: boolean;
  route: boolean;
  cluster: boolean;
  words: Record<string, string>;
}

/** Loads Leaflet when the map comes into view, and draws the list's places on it. */
export async function drawMap(root: HTMLElement): Promise<void> {
  const canvas = root.querySelector<HTMLElement>(":scope > [data-settings]");
  if (!canvas) return;
  const { tiles, zoom, center, interactive, route, cluster, words }: Settings = JSON.parse(canvas.dataset.settings!);
  const lang = words["@lang"] ?? "en";
  const counted = (count: number): string =>
    (words[`cluster.${new Intl.PluralRules(lang).select(count)}`] ?? words.cluster)
      .replace("{count}", count.toLocaleString(lang));
  const make = <Name extends keyof HTMLElementTagNameMap>(name: Name, properties: object) =>
    Object.assign(document.createElement(name), properties);
  const load = (element: HTMLElement): Promise<unknown> =>
    new Promise((onload, onerror) => document.head.append(Object.assign(element, { onload, onerror })));

  await new Promise((seen) =>
    new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && seen(0)).observe(canvas)
  );
  // Maps on one page share the library, and take turns with the address service.
  const shared = globalThis as unknown as {
    L: typeof Leaflet;
    rfLeaflet?: Promise<unknown>;
    rfTurn?: Promise<unknown>;
  };
  try {
    await (shared.rfLeaflet ??= Promise.all([
      load(make("script", { src: canvas.dataset.script })),
      load(make("link", { rel: "stylesheet", href: canvas.dataset.styles })),
    ]));
  } catch {
    canvas.hidden = true;
    return;
  }
  const { L } = shared;

  /** The service allows one request a second, and asks that answers be kept. */
  async function find(address: string): Promise<Position | undefined> {
    const url = `https://nominatim.openstreetmap.org/search?format=json&limit=1&q=${encodeURIComponent(address)}`;
    const cache = await globalThis.caches?.open("rf-map").catch(() => undefined);
    let response = await cache?.match(url);
    if (!response) {
      const turn = shared.rfTurn;
      shared.rfTurn = Promise.resolve(turn).then(() => new Promise((done) => setTimeout(done, 1100)));
      await turn;
      response = await fetch(url);
      if (response.ok) await cache?.put(url, response.clone());
    }
    const [found] = await response.json();
    return found && [Number(found.lat), Number(found.lon)];
  }

  const map = L.map(canvas, {
    zoomControl: false,
    scrollWheelZoom: false,
    dragging: interactive,
    touchZoom: interactive,
    doubleClickZoom: interactive,
    boxZoom: interactive,
    keyboard: interactive,
    maxZoom: 20,
  });
  map.attributionControl.setPrefix(false);
  if (interactive) L.control.zoom({ zoomInTitle: words.zoomIn, zoomOutTitle: words.zoomOut }).addTo(map);
  L.tileLayer(tiles.url, { attribution: tiles.credit, maxNativeZoom: tiles.maxZoom, maxZoom: 20 }).addTo(map);
  // The wheel scrolls the page until the reader chooses the map.
  map.on("focus", () => interactive && map.scrollWheelZoom.enable()).on("blur", () => map.scrollWheelZoom.disable());
  map.on("popupopen", ({ popup }) => popup.getElement()!.querySelector("a[role=button]")!.ariaLabel = words.close);
  new ResizeObserver(() => map.invalidateSize()).observe(canvas);

  const markerAt = (position: Leaflet.LatLngExpression, text: number, title: string, kind: string): Leaflet.Marker => {
    const icon = L.divIcon({
      html: String(text),
      className: `rf-map__${kind}`,
      iconSize: [28, 28],
      popupAnchor: [0, -10],
    });
    const marker = L.marker(position, { icon, title });
    return marker.on("add", () => marker.getElement()!.ariaLabel = kind === "marker" ? `${text}. ${title}` : title);
  };
  const groups = [...root.querySelectorAll(".rf-map__group")].map((group) => {
    const label = group.querySelector(".rf-map__label");
    const ariaLabel = words.show.replace("{name}", () => label?.textContent ?? "");
    const toggle = make("input", { type: "checkbox", checked: true, ariaLabel, onchange: () => draw() });
    if (group.querySelector(".rf-map-pin")) label?.prepend(toggle);
    return { toggle, markers: [] as Leaflet.Marker[], pins: [...group.querySelectorAll<HTMLElement>(".rf-map-pin")] };
  });
  const pins = groups.flatMap((group) => group.pins);

  const shapes = L.layerGroup().addTo(map);
  let chosen: Leaflet.Marker | undefined;
  function draw(): void {
    shapes.clearLayers();
    const heaps: Leaflet.Marker[][] = [];
    const gap = (a: Leaflet.Marker, b: Leaflet.Marker): number =>
      map.project(a.getLatLng()).distanceTo(map.project(b.getLatLng()));
    for (const { toggle, markers } of groups) {
      const placed = markers.filter(Boolean);
      if (!toggle.checked) placed.splice(0).forEach((marker) => marker.remove());
      if (route) L.polyline(placed.map((marker) => marker.getLatLng()), { className: "rf-map__route" }).addTo(shapes);
      for (const marker of placed) {
        const merges = cluster && interactive && map.getZoom() < 18 && marker !== chosen;
        const near = merges && heaps.find(([first]) => first !== chosen && gap(first, marker) < 40);
        if (near) near.push(marker);
        else heaps.push([marker]);
      }
    }
    for (const heap of heaps) {
      for (const marker of heap) heap.length > 1 ? marker.remove() : marker.addTo(map);
      if (heap.length === 1) continue;
      const bounds = L.featureGroup(heap).getBounds();
      const open = (): void => {
        map.fitBounds(bounds, { padding: [48, 48], maxZoom: 18 });
        canvas!.focus({ preventScroll: true });
      };
      markerAt(bounds.getCenter(), heap.length, counted(heap.length), "cluster")
        .on("click", open).on("keypress", ({ originalEvent }) => originalEvent.key === "Enter" && open()).addTo(shapes);
    }
  }

  function place(pin: HTMLElement, position: Position): void {
    const group = groups.find((each) => each.pins.includes(pin))!;
    const number = pins.indexOf(pin) + 1;
    const name = pin.firstElementChild?.textContent ?? "";
    const popup = make("div", { className: "rf-map-pin" });
    popup.append(...pin.cloneNode(true).childNodes);
    const marker = markerAt(position, number, name, "marker").bindPopup(popup);
    group.markers[group.pins.indexOf(pin)] = marker;
    const onclick = (): void => {
      chosen = marker;
      group.toggle.checked = true;
      if (interactive) map.panTo(position, { animate: false });
      draw();
      marker.openPopup();
      canvas!.scrollIntoView({ block: "nearest" });
    };
    const ariaLabel = `${number}. ${words.show.replace("{name}", () => name)}`;
    pin.before(
      make("button", { type: "button", className: "rf-map__marker", textContent: number, ariaLabel, onclick }),
    );
  }

  let middle = typeof center === "string" ? undefined : center;
  function frame(): void {
    const bounds = L.featureGroup(groups.flatMap(({ markers }) => markers.filter(Boolean))).getBounds();
    const fitted = bounds.isValid() ? Math.min(map.getBoundsZoom(bounds, false, L.point(80, 80)), 15) : middle ? 13 : 1;
    map.setView(middle ?? (bounds.isValid() ? bounds.getCenter() : [20, 0]), zoom ?? fitted, { animate: false });
    draw();
  }

  for (const pin of pins) if (pin.dataset.position) place(pin, pin.dataset.position.split(",").map(Number) as Position);
  frame();
  map.on("zoomend", draw);
  if (typeof center === "string") {
    middle = await find(center).catch(() => undefined);
    frame();
  }
  for (const pin of pins) {
    const position = pin.dataset.search && await find(pin.dataset.search).catch(() => undefined);
    if (!position) continue;
    place(pin, position);
    frame();
  }
}
