/** The Python that runs before any addon's. The first two steps each end in a snapshot, and the last follows one. */
import { PLACES } from "./outside";

/** What `odoo` and addons commonly import. The standard library comes as source, which is slow to compile. */
const STANDARD_MODULES = `
  abc ast base64 binascii bisect calendar collections contextlib contextvars copy csv dataclasses datetime decimal
  difflib email.utils encodings.ascii encodings.latin_1 encodings.utf_8_sig enum fnmatch fractions functools hashlib
  heapq hmac html html.parser http http.cookies importlib.abc importlib.machinery importlib.metadata
  importlib.util inspect io itertools
  json linecache logging math mimetypes operator os pathlib pkgutil pprint random re secrets signal string struct
  tempfile textwrap threading time traceback types typing unicodedata unittest unittest.mock urllib.parse uuid
  warnings weakref xml.etree.ElementTree zipfile _strptime`;

export const IMPORT_STANDARD_MODULES = `
import gc, sys, zipimport
# The standard library never changes, and reading its index again is slow.
zipimport.zipimporter.invalidate_caches = lambda self: None
for name in """${STANDARD_MODULES}""".split():
    __import__(name)
gc.collect()
`;

/** What is there by now stays for good, so the garbage collector is told not to look at it again. */
export const IMPORT_TYTO = `
import gc, sys
sys.path.insert(0, "${PLACES.tyto}")
import _tyto.entry
gc.collect()
gc.freeze()
`;

/** A snapshot has the state of `random`, and what the folders held when it was made. */
export const WAKE = `
import importlib, os, random, sys
random.seed()
sys.path += [f"${PLACES.packages}/{name}" for name in sorted(os.listdir("${PLACES.packages}"), key=int)]
for finder in sys.path_importer_cache.values():
    if isinstance(finder, importlib.machinery.FileFinder):
        finder.invalidate_caches()
`;
