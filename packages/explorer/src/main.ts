import { html, render } from "lit-html";

render(html`<h1>Softbid</h1>`, document.body);
