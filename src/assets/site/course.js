// What a teacher has typed and opened for an assignment. None of it is a part of a link.
import { key, store, stored } from "./storage.js";

/**
 * @typedef {import("./state.js").PackedFile} PackedFile
 * @typedef {{id: string, question: number, points: string, comment: string}} Correction
 */

const sample = `format = "pivotrace-assignment"
version = 1
title = "Homework 3"
style = "taha"
seed = 7

[[question]]
points = 10
[question.generate]
variables = 2
constraints = 3
pivots = 2

[[question]]
points = 5
problem = """
max 3x + 5y
x + y <= 4
x + 3y <= 6
x, y >= 0
"""
ask = ["shadow-prices"]
`;

/** It is kept through a reload. */
export const course = {
  assignment: sample,
  roster: "",
  /** @type {PackedFile | null} It is used in place of the text. */
  rosterFile: null,
  /** The text of papers.json, and the name of its file. The name is empty if they were made here. */
  papers: "",
  papersName: "",
  /** @type {PackedFile | null} */
  gradebook: null,
  /** @type {Record<string, Correction[]>} For each assignment. */
  corrections: {},
};

/** The students' files, which may be too large to keep. */
export const handedIn = { files: /** @type {PackedFile[]} */ ([]) };

const courseKey = `${key} course`;
Object.assign(course, stored(courseKey));

/** @param {Partial<typeof course>} change */
export const changeCourse = (change) => store(courseKey, Object.assign(course, change));

/** Those of the present papers. */
export function corrections() {
  const { title, questions } = JSON.parse(course.papers);
  return (course.corrections[JSON.stringify([title, questions.map((/** @type {{recipe: string}} */ each) => each.recipe)])] ??= []);
}

/**
 * @param {string} id
 * @param {number} question
 */
export function correctionOf(id, question) {
  const found = corrections().find((each) => each.id === id && each.question === question);
  return found ?? { id, question, points: "", comment: "" };
}

/** @param {Correction} correction */
export function correct(correction) {
  const old = correctionOf(correction.id, correction.question);
  if (!corrections().includes(old)) corrections().push(old);
  Object.assign(old, correction);
  changeCourse({});
}

/** As corrections.csv has them. Null if there are none. */
export function correctionsAsCsv() {
  const cell = (/** @type {string} */ text) => `"${text.replace(/^[=+\-@]/, "'$&").replaceAll('"', '""')}"`;
  const rows = corrections().filter(({ points, comment }) => points + comment !== "");
  const lines = rows.map(({ id, question, points, comment }) => `${cell(id)},${question},${cell(points)},${cell(comment)}\n`);
  return rows.length === 0 ? null : `id,question,points,comment\n${lines.join("")}`;
}
