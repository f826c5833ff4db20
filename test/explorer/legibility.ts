/** These run inside the page. Each returns the text that is hard to read. */

/** Text below the contrast of 4.5 that WCAG 2 asks for at level AA. */
export function faintText() {
  const canvas = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  const luminance = (colour) => {
    canvas.fillStyle = colour;
    canvas.fillRect(0, 0, 1, 1);
    const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data]
      .map((byte) => byte / 255)
      .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  };
  const backdrop = (element) => {
    const colour = getComputedStyle(element).backgroundColor;
    return colour === "rgba(0, 0, 0, 0)" ? backdrop(element.parentElement) : colour;
  };
  const hasText = (element) => [...element.childNodes].some((node) => node instanceof Text && node.data.trim());
  return [...document.body.querySelectorAll("*")]
    .filter((element) => hasText(element) && element.checkVisibility())
    .filter((element) => {
      const pair = [getComputedStyle(element).color, backdrop(element)].map((colour) => luminance(colour) + 0.05);
      return Math.max(...pair) / Math.min(...pair) < 4.5;
    })
    .map((element) => element.textContent);
}

/** Whatever has to be scrolled sideways. */
export function overflowingText() {
  return [document.documentElement, ...document.querySelectorAll(".scroller")]
    .filter((element) => element.scrollWidth > element.clientWidth)
    .map((element) => element.textContent.slice(0, 80));
}

/** The page takes the system's font. What fits in these fits in the other common ones. */
export function useWideFont() {
  document.body.style.fontFamily = '"DejaVu Sans", Verdana, sans-serif';
}
