"""How well each street name fits what was typed. No language's words are built in: "Rua", "de" and
"Street" are known as unimportant by how many names have them."""

from __future__ import annotations

import difflib
import re
import unicodedata
from collections.abc import Sequence

import numpy as np

_UNMARKED = str.maketrans(
    {"ø": "o", "ł": "l", "đ": "d", "ð": "d", "ħ": "h", "ı": "i", "æ": "ae", "œ": "oe", "þ": "th"}
    | dict.fromkeys("'’ʼºª°", "")
)
_WORD = re.compile(r"\d+|[^\W\d_]+")
_COMMON_SHARE, _COMMON_LEAST = 0.015, 4
_MOST_WORDS, _MOST_PARTS = 12, 2
_SHORT_WORD = 3
_HOUSE_NUMBER = r"(?:\bn[or]?[.º°]?\s*|#)?\d+(?:\s?(?:[a-z]|bis|ter)\b)?(?:\s?[-–/]\s?\d+[a-z]?)?"
_NUMBER_AT = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (rf"^\s*{_HOUSE_NUMBER}\s", rf"(?<=[\s.]){_HOUSE_NUMBER}\s*$")
]

# What each flaw adds to a name's misfit.
_UNASKED_WORD, _BEGUN, _COMMON_LACKING, _INSIDE, _MISSPELT = 1.0, 1.5, 2.5, 3.0, 4.0
_RESPACED = 0.25


def words_of(text: str) -> list[str]:
    """The text's words without case, accents and punctuation."""
    text = text.casefold()
    if not text.isascii() or "'" in text:
        letters = unicodedata.normalize("NFKD", text.translate(_UNMARKED)).casefold()
        text = "".join(each for each in letters if unicodedata.category(each)[0] != "M")
    return _WORD.findall(text.translate(_UNMARKED))


def readings(text: str) -> list[str]:
    """The text as typed, and then what may be the street if it is an address: each part between
    commas, that without a house number at either end, and what comes before its first number."""
    parts = [text]
    for part in text.split(",")[:_MOST_PARTS]:
        parts += [part, *(pattern.sub("", part) for pattern in _NUMBER_AT)]
        parts.append(re.split(r"(?<=[\s.])\d", part)[0])
    named = (part.strip() for part in parts[1:] if any(map(str.isalpha, part)))
    return list(dict.fromkeys([text, *named]))


class Names:
    def __init__(self, names: Sequence[Sequence[str]]) -> None:
        """Index the names, each given as its words."""
        self._count = len(names)
        self._number: dict[str, int] = {}
        pairs = [
            (name, self._number.setdefault(word, len(self._number)))
            for name, words in enumerate(names)
            for word in dict.fromkeys(words)
        ]
        self._name, self._word = np.array(pairs, int).reshape(-1, 2).T
        uses = np.bincount(self._word, minlength=len(self._number))
        self._is_common = uses >= max(_COMMON_SHARE * len(names), _COMMON_LEAST)
        self._whole = {" ".join(words): name for name, words in enumerate(names)}
        self._unspaced = ["".join(words) for words in names]

    def misfits(self, text: str) -> np.ndarray:
        """How badly each name fits: 0 if it is what was typed, and infinite if it is not meant."""
        typed = words_of(text)[:_MOST_WORDS]
        misfit, is_asked = np.zeros(self._count), self._is_common.copy()
        is_common = [word in self._number and self._is_common[self._number[word]] for word in typed]
        for word, may_lack in zip(typed, is_common):
            by_word = self._word_misfits(word)
            is_asked |= np.isfinite(by_word)
            own = np.full(
                self._count, _COMMON_LACKING if may_lack and not all(is_common) else np.inf
            )
            fitting = np.flatnonzero(np.isfinite(by_word[self._word]))
            np.minimum.at(own, self._name[fitting], by_word[self._word[fitting]])
            misfit += own
        unasked = np.bincount(self._name[~is_asked[self._word]], minlength=self._count)
        misfit += _UNASKED_WORD * (unasked + 0.5)
        if (name := self._whole.get(" ".join(typed))) is not None:
            misfit[name] = 0
        if not any(map(str.isdecimal, typed)) and len(unspaced := "".join(typed)) > _SHORT_WORD:
            # "Bergstrasse" for "Berg Strasse", and the other way round.
            for name, letters in enumerate(self._unspaced):
                if letters.startswith(unspaced):
                    flaw = _RESPACED if letters == unspaced else _MISSPELT
                    misfit[name] = min(misfit[name], flaw)
        return misfit

    def _word_misfits(self, typed: str) -> np.ndarray:
        misfit = np.full(len(self._number), np.inf)
        # Scripts without spaces have short words.
        may_be_inside = not typed.isdecimal() and (len(typed) > _SHORT_WORD or typed[0] > "\u0e00")
        for word, number in self._number.items():
            if word.startswith(typed):
                misfit[number] = _BEGUN * (word != typed)
            elif (may_be_inside and typed in word) or _abbreviates(typed, word):
                misfit[number] = _INSIDE
        if len(typed) > _SHORT_WORD and not typed.isdecimal() and np.isinf(misfit).all():
            alike = [w for w in self._number if w[0] == typed[0] and abs(len(w) - len(typed)) < 3]
            for word in difflib.get_close_matches(typed, alike, cutoff=0.78):
                misfit[self._number[word]] = _MISSPELT
        return misfit


def _abbreviates(typed: str, word: str) -> bool:
    """Whether what was typed is short for the word, as "rd" is for "road", and "blvd"
    "boulevard"."""
    if typed[0] != word[0] or set(typed[1:]) & set("aeiou") or not typed.isalpha():
        return False
    letters = iter(word)
    return typed[-1] in word[-2:] and all(letter in letters for letter in typed)
