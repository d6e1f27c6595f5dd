// Shows the page one scene at a time. Each scene, and each inference in it, has a frame number;
// each part of the state says from which frame to which it holds.
"use strict";

const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const byId = (id) => document.getElementById(id);
const frameOf = (element) => Number(element.dataset.frame);
const beatsOf = (scene) => all(".beats > [data-frame]", scene);

const scenes = all(".scene");
const state = document.querySelector("aside");
const MOST_GONE = 8;
const FIGURE_SIZES = [1.35, 1.2, 1.05, 0.9, 0.8, 0.7];
const LONGEST_ECHO = 500;
const SWIPE = 60;

let place = 0; // the scene
let beat = -1; // the inference in it, or -1 for all of them

// The order that a session starts with is no news.
const isNews = (part) => part.matches("li") || part.dataset.from > 0;
const holds = (part, frame) => part.dataset.from <= frame && frame < part.dataset.to;

function countItems(set, moment) {
    const total = Number(moment.dataset[set.dataset.set]);
    const listed = all("li:not([hidden], .gone)", set).length;
    const noun = total === 1 ? set.dataset.set.slice(0, -1) : set.dataset.set;
    const words = listed < total ? `${listed} of ${total} ${noun}` : `${total} ${noun}`;
    set.querySelector("small").textContent = total ? words : "empty";
}

// What has just left a set stays for a moment, struck out, unless its id lives on.
function showGone(set, frame, since) {
    const id = (item) => item.firstChild.textContent;
    const items = all("li", set);
    const present = new Map(items.filter((item) => !item.hidden).map((item) => [id(item), item]));
    const past = items.filter((item) => holds(item, since) && !holds(item, frame));
    const gone = past.filter((item) => !present.has(id(item)));
    for (const item of past) present.get(id(item))?.classList.add("changed");
    for (const item of gone.length <= MOST_GONE ? gone : []) {
        item.hidden = false;
        item.classList.add("gone");
    }
}

// `moment` is a scene or one of its inferences.
function showState(root, scene, moment) {
    const frame = frameOf(moment);
    let since = frame;
    if (scene.matches(".step"))
        since = frame - 1 - (moment === scene ? beatsOf(scene).length : 0);
    for (const part of all("[data-from]", root)) {
        part.hidden = !holds(part, frame);
        part.classList.toggle("new", !part.hidden && part.dataset.from > since && isNews(part));
        part.classList.remove("gone", "changed");
    }
    for (const set of all(".set", root)) {
        if (!scene.querySelector(".chapter")) showGone(set, frame, since);
        countItems(set, moment);
    }
}

// The latest of something up to this scene, but not from an earlier chapter.
function latest(selector) {
    for (let i = place; i >= 0; i--) {
        const found = scenes[i].querySelector(selector);
        if (found || scenes[i].querySelector(".chapter")) return found;
    }
    return null;
}

// Narration stays up until there is more.
function keepNarration(scene) {
    for (const echo of all(".echo")) echo.remove();
    const narration = latest(".narration");
    if (!narration || scene.contains(narration) || scene.matches(".proof")) return;
    if (narration.textContent.length > LONGEST_ECHO) return;
    const echo = narration.cloneNode(true);
    echo.classList.add("echo");
    echo.setAttribute("aria-hidden", "true");
    scene.prepend(echo);
}

function showBeat(scene) {
    const beats = beatsOf(scene);
    const figures = all("figure", scene);
    const drawn = beat < 0 ? figures[0]?.dataset.of : beats[beat].dataset.frame;
    for (const figure of figures) figure.classList.toggle("current", figure.dataset.of === drawn);
    beats.forEach((item, i) => {
        item.classList.toggle("drawn", beats.length > 1 && item.dataset.frame === drawn);
        item.setAttribute("aria-current", i === beat);
    });
    const run = scene.querySelector(".run");
    if (run) run.open = beat >= 0;
    showState(state, scene, beats[beat] ?? scene);
    beats[beat]?.scrollIntoView({ block: "nearest" });
}

// A picture grows into the room that there is, and shrinks rather than be scrolled to.
function fitFigure(scene) {
    const figure = scene.querySelector("figure.current");
    const main = scene.parentNode;
    if (!figure) return;
    figure.style.fontSize = "";
    if (getComputedStyle(main).overflowY === "visible") return;
    for (const size of FIGURE_SIZES) {
        figure.style.fontSize = `${size}em`;
        const squeezed = all(".row, .peak", figure).some((row) => row.offsetWidth >= figure.offsetWidth);
        if (main.scrollHeight <= main.clientHeight && !squeezed) return;
    }
}

// Only as far as the state scrolls by itself: on a phone the page must stay where it is.
function revealChange() {
    const change = state.querySelector("li.new");
    const top = change ? change.offsetTop - state.offsetTop : 0;
    if (change && (top < state.scrollTop || top > state.scrollTop + state.clientHeight * 0.85))
        state.scrollTop = top - state.clientHeight / 2;
}

function go(newPlace, newBeat = -1) {
    const old = place;
    place = Math.max(0, Math.min(scenes.length - 1, newPlace));
    const scene = scenes[place];
    beat = Math.max(-1, Math.min(beatsOf(scene).length - 1, newBeat));
    scenes.forEach((each) => each.classList.toggle("current", each === scene));
    if (place !== old) {
        scene.parentNode.scrollTop = 0;
        scrollTo(0, 0);
    }
    document.querySelector("h1").textContent = latest(".chapter")?.textContent ?? document.title;
    keepNarration(scene);
    showBeat(scene);
    fitFigure(scene);
    revealChange();
    byId("place").value = place + 1;
    byId("count").textContent = `${place + 1} / ${scenes.length}`;
    byId("back").setAttribute("aria-disabled", place === 0);
    byId("next").setAttribute("aria-disabled", place === scenes.length - 1);
    try {
        history.replaceState(null, "", `#${place + 1}${beat < 0 ? "" : `.${beat + 1}`}`);
    } catch {
        // Browsers refuse this when it comes too often, and in a sandboxed frame.
    }
}

function goToAddress() {
    const [scene, inference] = location.hash.slice(1).split(".").map((part) => parseInt(part, 10));
    go((scene || 1) - 1, (inference || 0) - 1);
}

function onKey(event) {
    const steps = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };
    const within = { ArrowDown: 1, ArrowUp: -1 };
    const key = event.key;
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    if (key.startsWith("Arrow") && event.target.matches("aside, pre, .part") && scrolls(event))
        return;
    if (key in steps) go(place + steps[key]);
    else if (key === " " && !event.target.matches("button, summary"))
        go(place + (event.shiftKey ? -1 : 1));
    else if (key in within && beatsOf(scenes[place]).length > 1) go(place, beat + within[key]);
    else if (key === "Escape") go(place);
    else if (key === "Home") go(0);
    else if (key === "End") go(scenes.length - 1);
    else return;
    event.preventDefault();
}

// Whether the arrow key is needed to scroll what has the focus.
function scrolls({ key, target }) {
    return key === "ArrowUp" || key === "ArrowDown"
        ? target.scrollHeight > target.clientHeight
        : target.scrollWidth > target.clientWidth;
}

function onClick(event) {
    const chosen = beatsOf(scenes[place]).indexOf(event.target.closest("li"));
    if (chosen >= 0) go(place, chosen);
    if (event.target.matches(".run > summary")) {
        event.preventDefault();
        go(place, beat < 0 ? 0 : -1);
    }
}

function watchSwipes() {
    let start = null;
    addEventListener("touchstart", ({ touches, target }) => {
        const wide = target.closest("pre, .part");
        const taken = target.closest("nav") || wide?.scrollWidth > wide?.clientWidth;
        start = touches.length === 1 && !taken && visualViewport.scale <= 1 ? touches[0] : null;
    });
    addEventListener("touchend", ({ changedTouches: [end] }) => {
        const across = start ? end.clientX - start.clientX : 0;
        if (Math.abs(across) > SWIPE && Math.abs(across) > 2 * Math.abs(end.clientY - start.clientY))
            go(place - Math.sign(across));
    });
}

function switchTheme() {
    const root = document.documentElement;
    const dark = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    root.dataset.theme = (root.dataset.theme ?? dark) === "dark" ? "light" : "dark";
}

// On paper each step has the state beside it.
function addPrintedStates() {
    removePrintedStates();
    for (const scene of all(".scene.step")) {
        showState(state, scene, scene);
        const copy = document.createElement("div");
        copy.className = "printed";
        for (const part of all(":scope > :not([hidden])", state)) {
            const shown = copy.appendChild(part.cloneNode(!part.matches(".set")));
            if (!part.matches(".set")) continue;
            shown.append(part.firstChild.cloneNode(true), document.createElement("ul"));
            shown.lastChild.append(...all("li:not([hidden])", part).map((li) => li.cloneNode(true)));
        }
        scene.prepend(copy);
    }
    document.querySelector("h1").textContent = document.title;
}

function removePrintedStates() {
    for (const copy of all(".printed")) copy.remove();
    go(place, beat);
}

document.body.classList.add("live");
document.querySelector("nav").hidden = false;
document.querySelector("main").setAttribute("aria-live", "polite");
byId("place").max = scenes.length;
byId("place").addEventListener("input", (event) => go(event.target.value - 1));
byId("back").addEventListener("click", () => go(place - 1));
byId("next").addEventListener("click", () => go(place + 1));
byId("theme").addEventListener("click", switchTheme);
addEventListener("keydown", onKey);
addEventListener("click", onClick);
addEventListener("resize", () => fitFigure(scenes[place]));
addEventListener("hashchange", goToAddress);
addEventListener("beforeprint", addPrintedStates);
addEventListener("afterprint", removePrintedStates);
watchSwipes();
goToAddress();
