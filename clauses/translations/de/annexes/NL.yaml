Netherlands: Niederlande
2016, with A1:2020: 2016, mit A1:2020
Tension steel that carries the cracking moment: Zugbewehrung, die das Rissmoment aufnimmt
3.2.7(2), 9.2.1.1(3), as in OpenAEC-Foundation/open-fem2d-studio:
  3.2.7(2), 9.2.1.1(3), wie in OpenAEC-Foundation/open-fem2d-studio
9.2.1.1(1), as in OpenAEC-Foundation/open-fem2d-studio: 9.2.1.1(1), wie in OpenAEC-Foundation/open-fem2d-studio
9.2.2(6), as in OpenAEC-Foundation/open-fem2d-studio: 9.2.2(6), wie in OpenAEC-Foundation/open-fem2d-studio
