// The manual is also read inside the installed package, which has no samples, tests or benchmarks.
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import QUnit from "qunit";
import { inPackage } from "../../tooling/paths";

function packedFiles() {
  const output = String(
    execSync("npm pack --dry-run --json --ignore-scripts --silent", { cwd: inPackage() }),
  );
  // Some versions of npm run `prepare` all the same, and its output comes first.
  const [{ files }] = JSON.parse(output.slice(output.search(/^\[/m)));
  return files.map((file) => file.path);
}

const withoutCodeBlocks = (markdown) => markdown.replace(/^```[^]*?^```/gm, "");

/** The targets of links and images, written inline or as a reference. Those on other sites are left out. */
function linksIn(markdown) {
  const prose = withoutCodeBlocks(markdown).replace(/`[^`\n]*`/g, "");
  const matches = prose.matchAll(/\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]: (\S+)/gm);
  const targets = Array.from(matches, ([, inline, reference]) => inline ?? reference);
  return targets.filter((target) => !/^[a-z]+:/.test(target));
}

/** The anchor of each heading, as GitHub makes it. */
function anchorsIn(markdown) {
  return Array.from(withoutCodeBlocks(markdown).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .trim()
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

/** `read` gives the text of one of the `files`. */
function brokenLinks(files, read) {
  function works(page, link) {
    const [relative, anchor] = link.split("#");
    const target = relative ? path.posix.join(path.posix.dirname(page), relative) : page;
    if (anchor) return files.includes(target) && anchorsIn(read(target)).includes(anchor);
    return files.some((file) => file === target || file.startsWith(path.posix.join(target, "/")));
  }
  const pages = files.filter((file) => file.endsWith(".md"));
  return pages.flatMap((page) =>
    linksIn(read(page))
      .filter((link) => !works(page, link))
      .map((link) => `${page}: ${link}`),
  );
}

QUnit.module("the manual's links", () => {
  QUnit.test("a missing file, image or anchor is found", (assert) => {
    const pages = {
      "README.md": "[a](docs/a.md#tyto-dev-path) [b](docs) [c](docs/a.md#gone) ![d](d.png) `[e](e.md)`",
      "docs/a.md": "## `tyto dev [PATH…]`\n[f](../README.md) [g](#nowhere) [h](https://example.com)",
    };
    assert.deepEqual(
      brokenLinks(Object.keys(pages), (file) => pages[file]),
      ["README.md: docs/a.md#gone", "README.md: d.png", "docs/a.md: #nowhere"],
    );
  });

  QUnit.test("every link and anchor leads to something in the package", (assert) => {
    const files = packedFiles();
    assert.true(files.includes("README.md"));
    assert.deepEqual(
      brokenLinks(files, (file) => readFileSync(inPackage(file), "utf8")),
      [],
    );
  });
});
