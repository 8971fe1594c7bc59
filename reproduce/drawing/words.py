"""Russian for the words in the figures. The English text is the key."""

RUSSIAN = {
    "converged": "сошедшееся решение",
    "ode45, default tolerances": "ode45, допуски по умолчанию",
    "ode45, MATLAB's defaults (emulated)": "ode45, по умолчанию в MATLAB (эмуляция)",
    "captured by solver error": "захват из-за погрешности метода",
    "circulation": "вращение",
    "libration": "либрация",
    "centre": "центр",
    "separatrix": "сепаратриса",
    "linear solution": "линейное решение",
    "the first oscillations": "первые колебания",
    "{} oscillations fill this band": "полосу заполняют колебания, всего {}",
    "rad": "рад",
    "Earth": "Земля",
    "Moon": "Луна",
    "satellite": "спутник",
    "perigee": "перигей",
    "plane of the Moon's orbit": "плоскость орбиты Луны",
}


def say(text: str, lang: str) -> str:
    return RUSSIAN[text] if lang == "ru" else text
