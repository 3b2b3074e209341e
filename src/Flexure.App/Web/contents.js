import { find, messageOf } from "./dom.js";
import { addressOf, create } from "./server.js";

find("#new-notebook").addEventListener("submit", async (event) => {
  event.preventDefault();
  const title = /** @type {HTMLInputElement} */ (find("#new-notebook input")).value.trim();
  const stem = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu)?.join("-") ?? "notebook";
  try {
    const cells = [
      { kind: "markdown", source: `# ${title}` },
      { kind: "csharp", source: "#!import setup.csx" },
      { kind: "csharp", source: "" },
    ];
    location.assign(addressOf(await create(`${stem}.dib`, cells)));
  } catch (error) {
    find("#problem").textContent = messageOf(error);
  }
});
