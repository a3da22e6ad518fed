"""What differs between ISO 6336:2019, ISO 6336:2006 and DIN 3990:1987."""

from typing import Literal

from ...frozen import frozen


@frozen
class Edition:
    standard: str
    tolerances: Literal[1995, 2013]  # the edition of ISO 1328-1
    revised: bool = False  # has the changes of 2019: fε, fZCa, cos³β in Yβ, and always xE
    din: bool = False  # has DIN's Zβ, ZR, ZW and ZX
    long_life: float = 0.85  # ZNT and YNT at 1e10 cycles
    face_stiffness: float = 0.85  # cγβ over cγα

    def part(self, number: int) -> str:
        """Name one part of the standard.

        >>> ISO_2006.part(2), DIN.part(3)
        ('ISO 6336-2:2006', 'DIN 3990-3:1987')
        """
        return self.standard.replace(":", f"-{number}:")


ISO_2019 = Edition("ISO 6336:2019", 2013, revised=True)
ISO_2006 = Edition("ISO 6336:2006", 1995)
DIN = Edition("DIN 3990:1987", 1995, din=True, long_life=1.0, face_stiffness=1.0)
