# German for the engine's own phrases, by their English wording. Names in braces stay as they are.
_decimal_mark: ","
_date: "{day}.{month}.{year}"

A catalogue must be YAML that maps each English text to its translation.:
  Ein Katalog muss YAML sein, das jedem englischen Text seine Übersetzung zuordnet.
A key must be plain text.: Ein Schlüssel muss einfacher Text sein.
A second YAML document starts here.: Hier beginnt ein zweites YAML-Dokument.
A step that an annex supplies has the annex's name beside it.:
  Neben einem Schritt, der aus einem Anhang stammt, steht dessen Kürzel.
Add it to the inputs, or give {name} instead.: Ergänzen Sie die Eingabe, oder geben Sie stattdessen {name} an.
Add it to the inputs.: Ergänzen Sie die Eingabe.
Add one, such as {unit}.: Ergänzen Sie eine, etwa {unit}.
An input of another annex: Eingabe eines anderen Anhangs
and: und
Annex: Anhang
"Annex {annex} does not cover the check {check}: its national values are unknown.":
  "Der Anhang {annex} deckt den Nachweis {check} nicht ab: Seine nationalen Werte sind unbekannt."
Annex {annex} has no value for this {key}.: Der Anhang {annex} hat für diese Wahl von {key} keinen Wert.
applies: trifft zu
As the descriptions of the inputs state.: Wie in den Beschreibungen der Eingaben angegeben.
As typed: Eingabe
Assumptions: Annahmen
Author: Aufsteller
Calculation: Berechnung
Calculation report: Statische Berechnung
Between double quotes a backslash is special. Write a path without them, or with slashes.:
  Zwischen doppelten Anführungszeichen ist ein Backslash ein Sonderzeichen. Schreiben Sie einen Pfad ohne sie oder mit Schrägstrichen.
"Line {first} is indented by {a} and line {second} by {b}. Indent the entries of one block alike.":
  Zeile {first} ist um {a} eingerückt und Zeile {second} um {b}. Rücken Sie die Einträge eines Blocks gleich weit ein.
"{text} would be dropped as a comment.": "{text} ginge als Kommentar verloren."
"Put quotes around the whole text, or a space after the #.": "Setzen Sie den ganzen Text in Anführungszeichen, oder ein Leerzeichen nach dem #."
"Write it as 'formula: {text}', indented in the next line.": "Schreiben Sie es eingerückt in die nächste Zeile, als 'formula: {text}'."
Check the indentation and the space after each colon, and put quotes around a text that holds a colon or starts with a special sign.:
  Prüfen Sie die Einrückung und das Leerzeichen nach jedem Doppelpunkt, und setzen Sie einen Text in Anführungszeichen, wenn er einen Doppelpunkt enthält oder mit einem Sonderzeichen beginnt.
Checked by: Geprüft von
Clause: Abschnitt
Comparison: Vergleich
Date: Datum
Date, signature: Datum, Unterschrift
default: Standardwert
"default: {formula}": "Standardwert: {formula}"
Description: Bezeichnung
Did you mean {name}?: Meinten Sie {name}?
does not apply: entfällt
does not hold: ist nicht erfüllt
else: sonst
Empirical formula, with values in {units}.: Empirische Formel, Werte in {units}.
Eq. ({number}): Gl. ({number})
Evidence: Beleg
Expected a single value.: Erwartet wird ein einzelner Wert.
Expected names with values.: Erwartet werden Namen mit Werten.
FAILS: NICHT ERFÜLLT
"false": falsch
Fingerprint of the rules: Prüfsumme der Regeln
Format {text} is not known to this version.: Diese Version kennt das Format {text} nicht.
from memory, unconfirmed: aus dem Gedächtnis, unbestätigt
Give a pure number.: Geben Sie eine Zahl ohne Einheit an.
Give it a 'when'.: Geben Sie ihm ein 'when'.
Give one, or remove the line.: Geben Sie einen an, oder entfernen Sie die Zeile.
Give only one of the two.: Geben Sie nur eines von beiden an.
Give seconds since 1970.: Geben Sie die Sekunden seit 1970 an.
given: vorgegeben
Given in place of a calculated value: Anstelle eines berechneten Werts vorgegeben
Given twice, first in line {line}.: Doppelt angegeben, zuerst in Zeile {line}.
Given twice, under two names.: Doppelt angegeben, unter zwei Namen.
Given with the inputs, not calculated.: Mit den Eingaben vorgegeben, nicht berechnet.
Given, but not needed in this case: Angegeben, aber in diesem Fall nicht benötigt
"Governing: {limits}.": "Maßgebend: {limits}."
holds: ist erfüllt
if: wenn
If you know it, give {name} among the inputs.: Wenn Sie den Wert kennen, geben Sie {name} bei den Eingaben an.
In this check, the annex {state}.: "Für diesen Nachweis gilt: Der Anhang {state}."
input: Eingabe
Inputs: Eingaben
is given: ist angegeben
is not given: ist nicht angegeben
"It covers: {names}.": "Er deckt ab: {names}."
It disagrees with {key}.: Der Wert widerspricht {key}.
Keep one in each file.: Lassen Sie in jeder Datei nur eines stehen.
Leave it out. Is it meant for another input?: Lassen Sie ihn weg. Ist er für eine andere Eingabe gedacht?
Look for a division by zero or a root of a negative value.:
  Suchen Sie nach einer Division durch null oder einer Wurzel aus einem negativen Wert.
More entries than the limit of {n}, aliases counted in full.:
  Mehr Einträge als die zulässigen {n}, Aliasse voll gezählt.
More YAML aliases than the limit of {n}.: Mehr YAML-Aliasse als die zulässigen {n}.
Nested deeper than the limit of {n} levels.: Tiefer verschachtelt als die zulässigen {n} Ebenen.
not: nicht
Not all verifications hold.: Nicht alle Nachweise sind erfüllt.
not applicable: entfällt
no solution: keine Lösung
Not checked: Nicht nachgewiesen
not used: nicht verwendet
Note: Anmerkung
of: von
OK: ERFÜLLT
on top of {other}: aufbauend auf {other}
one secondary source: eine Sekundärquelle
or: oder
Other: Sonstiges
Page: Seite
Positive means {word} here. Leave out the sign.: Positiv bedeutet hier {word}. Lassen Sie das Vorzeichen weg.
Program: Programm
Project: Projekt
provisional: vorläufig
"Provisional: in this check, the annex has not been compared with a published example.":
  "Vorläufig: Für diesen Nachweis wurde der Anhang mit keinem veröffentlichten Beispiel verglichen."
Put quotes around a text that holds a colon or brackets.:
  Setzen Sie einen Text mit Doppelpunkt oder Klammern in Anführungszeichen.
read in the annex itself: im Anhang selbst gelesen
Remove one of the two.: Entfernen Sie eines von beiden.
reproduces published examples: reproduziert veröffentlichte Beispiele
Results: Ergebnisse
Save it as UTF-8.: Speichern Sie die Datei als UTF-8.
shown in a published benchmark: veröffentlichter Benchmark
Signs: Vorzeichen
Sketch: Skizze
Source: Quelle
Sources of the national values: Quellen der nationalen Werte
Standard: Norm
State: Stand
Step: Schritt
Symbol: Zeichen
Symbols: Formelzeichen
The alias {name} has no anchor before it.: Vor dem Alias {name} steht kein Anker.
The check {check} has no such input.: Der Nachweis {check} hat keine solche Eingabe.
The digits of {text} are not grouped in threes.: Die Ziffern von {text} stehen nicht in Dreiergruppen.
The ending names no kind of report.: Die Endung bezeichnet keine Berichtsart.
The file is empty.: Die Datei ist leer.
The file is larger than the limit of {size} kB.: Die Datei ist größer als die zulässigen {size} kB.
The formula of {id} gives no finite real number.: Die Formel von {id} ergibt keine endliche reelle Zahl.
The key '{key}' is missing.: Der Schlüssel '{key}' fehlt.
the national value is unknown: der nationale Wert ist unbekannt
The search of {id} finds no solution between its two ends.:
  Die Suche von {id} findet zwischen ihren beiden Grenzen keine Lösung.
The sign and the word in {text} disagree.: Vorzeichen und Wort in {text} widersprechen sich.
The unit is missing.: Die Einheit fehlt.
The value: Der Wert
The value is missing.: Der Wert fehlt.
The value is not a finite number.: Der Wert ist keine endliche Zahl.
The value must satisfy {condition}.: Der Wert muss {condition} erfüllen.
The value of {name} for {owner}: Wert von {name} für {owner}
The verification {id} needs a value that is not applicable.: Der Nachweis {id} braucht einen Wert, der hier entfällt.
There is no annex {name}.: Es gibt keinen Anhang {name}.
There is no check {name}.: Es gibt keinen Nachweis {name}.
There is no language {name}.: Es gibt keine Sprache {name}.
There is nothing to verify.: Es ist nichts nachzuweisen.
This brief report leaves out the minor steps.: Diese Kurzfassung lässt die Nebenrechnungen weg.
"This input is missing: {title} ({kind}).": "Diese Eingabe fehlt: {title} ({kind})."
The value given for this is not borne out by the calculation.: Die Berechnung bestätigt den hierfür vorgegebenen Wert nicht.
This value is given, and differs from the one that follows from the other inputs.:
  Dieser Wert ist vorgegeben und weicht von dem ab, der aus den übrigen Eingaben folgt.
"{text} Its formula gives {values}.": "{text} Seine Formel ergibt {values}."
This is not text in UTF-8, UTF-16 or cp1252.: Dies ist kein Text in UTF-8, UTF-16 oder cp1252.
"This is not valid YAML: {problem}.": "Dies ist kein gültiges YAML: {problem}."
This national parameter is given, which is a departure from annex {annex}.:
  Dieser national festgelegte Parameter ist vorgegeben; das ist eine Abweichung vom Anhang {annex}.
This value is given, but nothing in this case reads it.:
  Dieser Wert ist vorgegeben, wird in diesem Fall aber nicht verwendet.
"true": wahr
two secondary sources agree: zwei Sekundärquellen stimmen überein
Unit: Einheit
Unknown key {key}.: Unbekannter Schlüssel {key}.
Update clausewise.: Aktualisieren Sie clausewise.
Use a unit such as {unit}.: Verwenden Sie eine Einheit wie {unit}.
"Use one of: {names}.": "Möglich sind: {names}."
Utilisation: Ausnutzung
"Utilisation {figure}: the verification fails.": "Ausnutzung {figure}: Der Nachweis ist nicht erfüllt."
"Utilisation {figure}: the verification holds.": "Ausnutzung {figure}: Der Nachweis ist erfüllt."
Value: Wert
Verification: Nachweis
Verifications: Nachweise
Warnings: Warnungen
"Write each as 'name: value' on a line of its own, with a space after the colon.":
  "Schreiben Sie jeden als 'Name: Wert' in eine eigene Zeile, mit einem Leerzeichen nach dem Doppelpunkt."
Write it as YYYY-MM-DD.: Schreiben Sie es als JJJJ-MM-TT.
Write one number and one unit, without arithmetic.: Schreiben Sie eine Zahl und eine Einheit, ohne Rechenausdruck.
Write one number, with one decimal mark.: Schreiben Sie eine Zahl mit nur einem Dezimalzeichen.
Write {small} or {large}.: Schreiben Sie {small} oder {large}.
YAML tags such as {tag} are not read.: YAML-Tags wie {tag} werden nicht gelesen.
"{cause} Here {values}.": "{cause} Hier ist {values}."
"{near} Known: {names}; or give the path of a file.":
  "{near} Bekannt sind: {names}; oder geben Sie den Pfad einer Datei an."
"{symbols}: {plus} positive, {minus} negative.": "{symbols}: {plus} positiv, {minus} negativ."
"{text} does not start with a number.": "{text} beginnt nicht mit einer Zahl."
"{text} is ambiguous: the comma may be a decimal mark or group thousands.":
  "{text} ist mehrdeutig: Das Komma kann Dezimalzeichen oder Tausendertrennzeichen sein."
"{text} is not a date.": "{text} ist kein Datum."
"{text} is not a finite number of a usable size.": "{text} ist keine endliche Zahl von brauchbarer Größe."
"{text} is not a finite number.": "{text} ist keine endliche Zahl."
"{text} is not a known unit.": "{text} ist keine bekannte Einheit."
"{text} is not a single number.": "{text} ist keine einzelne Zahl."
"{text} is not a unit.": "{text} ist keine Einheit."
"{text} is not one of the options.": "{text} ist keine der Auswahlmöglichkeiten."
"{text} is read as {small}, not {large}, though other values have decimal commas.":
  "{text} wird als {small} gelesen, nicht als {large}, obwohl andere Werte ein Dezimalkomma haben."
"{value} for {test}": "{value} für {test}"
"{value} from {clause}": "{value} nach {clause}"
"{value} is implausible: the usual range is {low} to {high}. Check the number and its unit.":
  "{value} ist unplausibel: Üblich sind {low} bis {high}. Prüfen Sie Zahl und Einheit."
"{written} is the wrong kind of unit.": "{written} ist die falsche Art von Einheit."
“{title}”: „{title}“
"“{title}” fails: the utilisation is {figure}.": "„{title}“ ist nicht erfüllt: Die Ausnutzung beträgt {figure}."
"“{title}” fails: there is no capacity.": "„{title}“ ist nicht erfüllt: Es ist keine Tragfähigkeit vorhanden."
"The output would overwrite an input.": "Die Ausgabe würde eine Eingabedatei überschreiben."
"Choose another name.": "Wählen Sie einen anderen Namen."
"Choose a shorter name.": "Wählen Sie einen kürzeren Namen."
"A folder has this name.": "Ein Ordner trägt diesen Namen."
"The file is write-protected.": "Die Datei ist schreibgeschützt."
"Cannot be written: {reason}.": "Kann nicht geschrieben werden: {reason}."
"Check that the folder exists.": "Prüfen Sie, ob es den Ordner gibt."
"Check that you may write the file and its folder, and that no other program has it open.":
  "Prüfen Sie, ob Sie Datei und Ordner beschreiben dürfen und ob ein anderes Programm die Datei geöffnet hat."
"Make room on its disk, and on that of the temporary files.":
  "Schaffen Sie Platz auf ihrem Laufwerk und auf dem der temporären Dateien."
Between braces, a comma ends a value. Put quotes around one that has a decimal comma.:
  Zwischen geschweiften Klammern beendet ein Komma den Wert. Setzen Sie einen Wert mit Dezimalkomma in Anführungszeichen.
'From memory, not confirmed by a source: {ids}.': 'Aus dem Gedächtnis, durch keine Quelle bestätigt: {ids}.'
Give yours another id, to tell the two apart.: Geben Sie Ihrem eine andere Kennung, um die beiden zu unterscheiden.
'Not stated by the annex, so taken as recommended: {ids}.':
  'Vom Anhang nicht festgelegt, daher wie empfohlen angesetzt: {ids}.'
Rename yours, or override the shipped one instead.:
  Benennen Sie Ihren Eintrag um, oder überschreiben Sie stattdessen den mitgelieferten.
This release has a {ours} of its own, which goes by {renamed} under this annex. Yours works as before.:
  Diese Version hat selbst ein {ours}, das unter diesem Anhang {renamed} heißt. Ihres wirkt wie bisher.
This release ships an annex with this id too. Yours is the one in use.:
  Diese Version liefert ebenfalls einen Anhang mit dieser Kennung. Verwendet wird Ihrer.
'This value is missing: {title}.': 'Dieser Wert fehlt: {title}.'
To verify what you place, give {name} instead.:
  Um die eingelegte Bewehrung nachzuweisen, geben Sie stattdessen {name} an.
Vary the two together, or leave out {name}.: Verändern Sie beide gemeinsam, oder lassen Sie {name} weg.
Write it like {example}.: Schreiben Sie zum Beispiel {example}.
Write {name} like {example}.: Schreiben Sie {name} zum Beispiel als {example}.
'{cause} {hint}': '{cause} {hint}'
'{title} {label}': '{title} {label}'
'{title}, {label}': '{title}, {label}'
This override holds only {label}.: Diese Änderung gilt nur {label}.
To change the rule everywhere, override {id}.: Um die Regel überall zu ändern, überschreiben Sie {id}.
The annex changes this, and so {twin} too, which follows the same rule.: Der Anhang ändert diesen Wert und damit auch {twin}, wofür dieselbe Regel gilt.
If that is meant, use the id {both}. If not, use {one}.: Ist das gewollt, verwenden Sie die Kennung {both}, sonst {one}.
'{name} does not say which way it acts, but the sign of this input does.': '{name} hat keine Wirkungsrichtung, diese Eingabe aber durch ihr Vorzeichen.'
Take another value, or type this one with its sign.: Übernehmen Sie einen anderen Wert, oder geben Sie diesen mit Vorzeichen ein.
Take another value, or name another load.: Übernehmen Sie einen anderen Wert, oder nennen Sie eine andere Last.
'{fixed} goes with {varied}, so it cannot stay as it is while {varied} varies.':
  '{fixed} gehört zu {varied} und kann daher nicht gleich bleiben, während {varied} sich ändert.'
'{hint} Or write it like {example}.': '{hint} Oder schreiben Sie zum Beispiel {example}.'
'{text} cannot be read.': '{text} ist nicht lesbar.'

"{text} is read as {low}. If you mean {high}, write it without the mark.":
  "{text} wird als {low} gelesen. Wenn Sie {high} meinen, schreiben Sie die Zahl ohne Trennzeichen."
"{text} is not used, since it goes with another {other}. Give it beside this one.":
  "{text} wird nicht verwendet, da der Wert zu einem anderen {other} gehört. Geben Sie ihn auch für diese Last an."
"{text} goes with another {other}, so it does not hold for this load.":
  "{text} gehört zu einem anderen {other} und gilt daher nicht für diese Last."
Give its value beside this {other}, or the word none.: Geben Sie den Wert zu diesem {other} an, oder das Wort „keine“.

# ---- Force tables
"{text} is ambiguous: it may be {small} or {large}, and the table does not settle its decimal mark.":
  "{text} ist mehrdeutig: Es kann {small} oder {large} sein, und die Tabelle lässt ihr Dezimalzeichen offen."
"Give --decimal-mark point or --decimal-mark comma.":
  "Geben Sie --decimal-mark point oder --decimal-mark comma an."
"The cell is empty.": "Die Zelle ist leer."
"This is not a table.": "Das ist keine Tabelle."
"Give a CSV, TSV, XLSX or Parquet file.": "Geben Sie eine CSV-, TSV-, XLSX- oder Parquet-Datei an."
"A cell opens with a quotation mark, and does not end with one.":
  "Eine Zelle beginnt mit einem Anführungszeichen, endet aber nicht mit einem."
"Close the quotation, or remove the mark.": "Ergänzen Sie das zweite Zeichen, oder entfernen Sie das erste."
"Schedule: {sentence}": "Querschnittsliste: {sentence}"
"Choose one with --sheet.": "Wählen Sie eines mit --sheet."
"The profile is {profile} ({program}).": "Das Profil ist {profile} ({program})."
"The sheet is {name}.": "Gelesen wird das Blatt {name}."
"The column {column} names the member.": "Die Spalte {column} nennt das Bauteil."
"Copied, but not read: {columns}.": "Übernommen, aber nicht gelesen: {columns}."
"The case gives every row {inputs}.": "Für jede Zeile gilt aus dem Fall: {inputs}."
"The table's column {column} is written as {title}, since a result has that name.":
  "Die Spalte {column} der Tabelle wird als {title} geschrieben, weil ein Ergebnis so heißt."
"The decimal mark must be a point or a comma.": "Das Dezimalzeichen muss ein Punkt oder ein Komma sein."
"Not read: {columns}.": "Nicht gelesen: {columns}."
"{name}: The column {column} takes the place of the case's {value}.":
  "{name}: Die Spalte {column} ersetzt den Wert {value} des Falls."
"Both --set and the column {column} give it.": "Der Wert ist durch --set und durch die Spalte {column} gegeben."
"Both the table and the schedule give it.": "Der Wert steht in der Tabelle und in der Querschnittsliste."
"{name} is read from {column}.": "{name} wird aus {column} gelesen."
"The table looks like an export of {program}.": "Die Tabelle sieht wie ein Export aus {program} aus."
"Add 'table: {{profile: {profile}}}' to the case.": "Ergänzen Sie 'table: {{profile: {profile}}}' im Fall."
"No column is named as an input of the check {check}.":
  "Keine Spalte heißt wie eine Eingabe des Nachweises {check}."
"{name} is read from {column}, where a positive value is {word}.":
  "{name} wird aus {column} gelesen; ein positiver Wert ist dort {word}."
"{name} ({title}) is read from {column}, with the sign reversed.":
  "{name} ({title}) wird mit umgekehrtem Vorzeichen aus {column} gelesen."
"{name} ({title}) is read from {column}.": "{name} ({title}) wird aus {column} gelesen."
"The profile {profile} has no force that the check {check} takes.":
  "Das Profil {profile} hat keine Schnittgröße, die der Nachweis {check} annimmt."
"The table has no column {column}, from which the profile {profile} reads {name}.":
  "Die Tabelle hat keine Spalte {column}, aus der das Profil {profile} {name} liest."
"{name} is not computed but given, by the column {column}.":
  "{name} wird nicht berechnet, sondern ist durch die Spalte {column} vorgegeben."
"The column {column} is not read. If it is {name} ({title}), map it under 'table: columns:'.":
  "Die Spalte {column} wird nicht gelesen. Falls sie {name} ({title}) ist, ordnen Sie sie unter 'table: columns:' zu."
"Head the columns like {example}, or give 'table: columns:' or 'table: profile:' in the case. The inputs are {names}.":
  "Überschreiben Sie die Spalten wie {example}, oder geben Sie im Fall 'table: columns:' oder 'table: profile:' an. Die Eingaben sind {names}."
"The table has no column {column}.": "Die Tabelle hat keine Spalte {column}."
"Two columns give it: {first} and {second}.": "Der Wert steht in zwei Spalten: {first} und {second}."
"The column {column} is not read, but looks like it.":
  "Die Spalte {column} wird nicht gelesen, sieht aber danach aus."
"The table holds the results of an earlier run, which are replaced.":
  "Die Tabelle enthält die Ergebnisse eines früheren Laufs; sie werden ersetzt."
"Remove or rename one of the two.": "Entfernen Sie eine von beiden, oder benennen Sie sie um."
"The case and the header {column} state different units.":
  "Der Fall und der Spaltenkopf {column} nennen verschiedene Einheiten."
"A choice has no sign to reverse.": "Eine Auswahl hat kein Vorzeichen, das sich umkehren ließe."
"{cause} Check the signs, or use the profile {profile}.":
  "{cause} Prüfen Sie die Vorzeichen, oder verwenden Sie das Profil {profile}."
"Map the columns under 'table: columns:'.": "Ordnen Sie die Spalten unter 'table: columns:' zu."
"The column {column} has no unit.": "Die Spalte {column} hat keine Einheit."
"Write it as {example}, or in a row below the header.":
  "Schreiben Sie sie wie in {example} oder in eine Zeile unter dem Tabellenkopf."
"No column names the member, so the schedule cannot be joined.":
  "Keine Spalte nennt das Bauteil, daher lässt sich die Querschnittsliste nicht zuordnen."
"Call the schedule's sheet 'sections'.": "Nennen Sie das Blatt der Querschnittsliste 'sections'."
"No column is headed {key}, as in the schedule, and {column} need not name the member.":
  "Keine Spalte heißt {key} wie in der Querschnittsliste, und {column} muss nicht das Bauteil nennen."
"Give the two columns the same header, or name the table's under 'table: member:'.":
  "Geben Sie beiden Spalten denselben Kopf, oder nennen Sie die der Tabelle unter 'table: member:'."
"A schedule has one row for each member.": "Eine Querschnittsliste hat eine Zeile je Bauteil."
"Add a column 'member'.": "Ergänzen Sie eine Spalte 'member'."
"A row has no name in the column {column}.": "Eine Zeile hat keinen Namen in der Spalte {column}."
"The member {name} is listed twice.": "Das Bauteil {name} ist doppelt aufgeführt."
"The row of {name} has more cells than the header.": "Die Zeile von {name} hat mehr Zellen als der Tabellenkopf."
"There is no profile {name}.": "Es gibt kein Profil {name}."
"There is no row {row}: the data rows run from 1 to {rows}.":
  "Es gibt keine Zeile {row}: Die Datenzeilen reichen von 1 bis {rows}."
"This is a folder, not a file.": "Das ist ein Ordner, keine Datei."
"This is not a workbook, so it has no sheets.": "Das ist keine Arbeitsmappe, daher gibt es keine Blätter."
"Leave out --sheet.": "Lassen Sie --sheet weg."
"The workbook has no sheet {name}.": "Die Arbeitsmappe hat kein Blatt {name}."
"The file is damaged, protected by a password, or not a table.":
  "Die Datei ist beschädigt, durch ein Kennwort geschützt oder keine Tabelle."
"No such file.": "Die Datei gibt es nicht."
"Check the path.": "Prüfen Sie den Pfad."
"Cannot be read: {reason}.": "Die Datei lässt sich nicht lesen: {reason}."
"A member's governing row is its first invalid one, or else that of the highest utilisation. Another row may have a larger result.":
  "Maßgebend ist die erste ungültige Zeile eines Bauteils, sonst die mit der höchsten Ausnutzung. Eine andere Zeile kann ein größeres Ergebnis haben."
"{name}: {text}": "{name}: {text}"
"{warning} ({count} of {total} rows)": "{warning} ({count} von {total} Zeilen)"
"The summary holds only the worst {count} members.":
  "Die Zusammenfassung enthält nur die {count} ungünstigsten Bauteile."
"This line of aligned text does not keep to the columns.":
  "Diese Zeile des ausgerichteten Textes hält die Spalten nicht ein."
"Export the table as CSV or XLSX.": "Exportieren Sie die Tabelle als CSV oder XLSX."
"This is aligned text, which is read only if every column is flush right.":
  "Das ist ausgerichteter Text; er wird nur gelesen, wenn jede Spalte rechtsbündig ist."
"The name of the column {column} says {named}, but its unit is given as {unit}.":
  "Der Name der Spalte {column} nennt {named}, als Einheit ist aber {unit} angegeben."
"The table is {columns} columns wide, and most of its rows are far shorter. Such a table may have {cells} million cells.":
  "Die Tabelle ist {columns} Spalten breit, und die meisten Zeilen sind viel kürzer. Eine solche Tabelle darf {cells} Millionen Zellen haben."
"Delete the columns that are not needed.": "Löschen Sie die Spalten, die nicht gebraucht werden."
"The table has more than the limit of {columns} columns.":
  "Die Tabelle hat mehr als die zulässigen {columns} Spalten."
"Rows that leave {column} empty, and are counted to the member above: {count}.":
  "Zeilen, die {column} leer lassen und zum Bauteil darüber gezählt werden: {count}."
"the forces in {column}, which the case lists under 'ignore'":
  "die Schnittgrößen in {column}, die der Fall unter 'ignore' aufführt"
"The column {column} has {cell} and is not read, so every row is designed with the case's {name} = {value}. If the column is {name}, map it under 'table: columns:'. If not, list it under 'table: ignore:'.":
  "Die Spalte {column} enthält {cell} und wird nicht gelesen; jede Zeile wird daher mit {name} = {value} aus dem Fall bemessen. Ist die Spalte {name}, so ordnen Sie sie unter 'table: columns:' zu. Andernfalls tragen Sie sie unter 'table: ignore:' ein."
"The bars in the sheet 'schedule' are not read. Edit those in the sheet 'results'.":
  "Die Stäbe im Blatt 'schedule' werden nicht gelesen. Ändern Sie die im Blatt 'results'."
"The table's columns {column} are written as {title}, since results have those names.":
  "Die Spalten {column} der Tabelle werden als {title} geschrieben, weil Ergebnisse diese Namen tragen."
"There is no column {column} to ignore.": "Es gibt keine Spalte {column}, die zu übergehen wäre."
"Rows {first} to {last} are the sheet {name}.": "Die Zeilen {first} bis {last} sind das Blatt {name}."
"Export it too, or name its column under 'table: columns:'.":
  "Exportieren Sie sie mit, oder nennen Sie ihre Spalte unter 'table: columns:'."
"It is read from {column}, which the case lists under 'ignore'.":
  "Der Wert wird aus {column} gelesen, doch der Fall nennt diese Spalte unter 'ignore'."
"Take it off that list, or name another column.": "Streichen Sie sie dort, oder nennen Sie eine andere Spalte."
"Call it {name}, with its unit in brackets. If it is something else, add it to 'table: ignore:'.":
  "Nennen Sie sie {name}, mit der Einheit in Klammern. Ist sie etwas anderes, so tragen Sie sie unter 'table: ignore:' ein."
"No header has the forces of the profile {profile}: {columns}.":
  "Kein Tabellenkopf hat die Schnittgrößen des Profils {profile}: {columns}."
"Export the members' internal forces, with their header.": "Exportieren Sie die Stabschnittgrößen samt Tabellenkopf."
"The schedule passes the limit of {cells} million cells.":
  "Die Querschnittsliste überschreitet die Grenze von {cells} Millionen Zellen."
"The profile knows no column here as the member's, so the rows are grouped by {column}. Name the right one under 'table: member:'.":
  "Das Profil kennt hier keine Spalte als die des Bauteils, daher werden die Zeilen nach {column} gruppiert. Nennen Sie die richtige unter 'table: member:'."
"Sheets that hold forces too, and are read only with --sheet: {names}.":
  "Blätter, die ebenfalls Schnittgrößen enthalten und nur mit --sheet gelesen werden: {names}."
"The sheet {name} has cells far right of its table, which are not read.":
  "Das Blatt {name} hat Zellen weit rechts von seiner Tabelle; sie werden nicht gelesen."
"The sheets {first} and {second} differ in the columns {columns}.":
  "Die Blätter {first} und {second} unterscheiden sich in den Spalten {columns}."
"The formula {formula} in the column {column} was never calculated: a script wrote it, and stored 0 or nothing as its value.":
  "Die Formel {formula} in der Spalte {column} wurde nie berechnet: Ein Skript hat sie geschrieben und als Wert 0 oder nichts gespeichert."
"Open the workbook in a spreadsheet, recalculate it and save it.":
  "Öffnen Sie die Arbeitsmappe in einer Tabellenkalkulation, lassen Sie sie neu berechnen und speichern Sie sie."
"Rows that are mode shapes, whose forces have no scale: {count}.":
  "Zeilen mit Eigenformen, deren Schnittgrößen keinen Maßstab haben: {count}."
"Rows that are single load cases: {count}. They are neither factored nor combined.":
  "Zeilen mit einzelnen Lastfällen: {count}. Sie werden weder mit Beiwerten versehen noch kombiniert."
"The sheet {name} has {columns} columns and reaches row {rows}, beyond the limit of {cells} million cells.":
  "Das Blatt {name} hat {columns} Spalten und reicht bis Zeile {rows}; das überschreitet die Grenze von {cells} Millionen Zellen."
"Delete any stray cell far from the table, or save the table as CSV.":
  "Löschen Sie verirrte Zellen fern der Tabelle, oder speichern Sie die Tabelle als CSV."
"Together, the sheets pass the limit of {cells} million cells.":
  "Zusammen überschreiten die Blätter die Grenze von {cells} Millionen Zellen."
"The sheet {name} is damaged.": "Das Blatt {name} ist beschädigt."
"Save the workbook anew, or choose another sheet with --sheet.":
  "Speichern Sie die Arbeitsmappe neu, oder wählen Sie mit --sheet ein anderes Blatt."
"Each result to place is the member's largest, with the row that it comes from. A row that fails or is invalid may need more. The status is the member's worst.":
  "Jeder einzulegende Wert ist der größte des Bauteils, mit der Zeile, aus der er stammt. Eine nicht erfüllte oder ungültige Zeile kann mehr erfordern. Der Status ist der ungünstigste des Bauteils."
"{one} goes with {other}, so one cannot come from the schedule and the other from the table.":
  "{one} gehört zu {other}; daher kann nicht ein Wert aus der Querschnittsliste und der andere aus der Tabelle stammen."
"Give both in the table, or leave out {name}.": "Geben Sie beide in der Tabelle an, oder lassen Sie {name} weg."
"above the header": "über dem Tabellenkopf"
"blank": "leer"
"comment": "Kommentar"
"total": "Summenzeile"
"repeated header": "wiederholter Tabellenkopf"
"summary without a position": "Zusammenfassung ohne Stelle"
"extreme that repeats a row": "Extremwert, der eine Zeile wiederholt"
"Several sheets hold a table: {names}.": "Mehrere Blätter enthalten eine Tabelle: {names}."
"The check {check} ignores forces that are not zero: {columns}.":
  "Der Nachweis {check} lässt Schnittgrößen außer Acht, die nicht null sind: {columns}."
"Rows that are envelopes, whose forces need not act together: {count}. Each is designed for its worst pairing with the bounds of the other forces.":
  "Zeilen mit Umhüllenden, deren Schnittgrößen nicht gleichzeitig wirken müssen: {count}. Jede wird für ihre ungünstigste Paarung mit den Grenzwerten der anderen Schnittgrößen bemessen."
"A force with several columns is designed for each, together with each of the other forces.":
  "Eine Schnittgröße mit mehreren Spalten wird für jede davon bemessen, zusammen mit jeder der anderen Schnittgrößen."
"Among those results are {names}. To have these columns verified, give those inputs nowhere else.":
  "Zu diesen Ergebnissen gehören {names}. Sollen diese Spalten nachgewiesen werden, so geben Sie diese Eingaben nirgends sonst an."
"Give each situation a row of its own.":
  "Geben Sie jeder Situation eine eigene Zeile."
"Head their columns like {examples}, or map them under 'table: columns:'.":
  "Überschreiben Sie deren Spalten wie {examples}, oder ordnen Sie sie unter 'table: columns:' zu."
"If it is {names}, map it under 'table: columns:', as in {example}. If it does not matter, list it under 'table: ignore:'.":
  "Ist sie {names}, so ordnen Sie sie unter 'table: columns:' zu, etwa als {example}. Ist sie ohne Belang, so tragen Sie sie unter 'table: ignore:' ein."
"In the column {column}, {cell} is read with three decimals, but could be a thousand times as much. If so, remove the thousands marks. If not, --decimal-mark confirms the reading.":
  "In der Spalte {column} wird {cell} mit drei Nachkommastellen gelesen, könnte aber das Tausendfache sein. Entfernen Sie dann die Tausendertrennzeichen. Andernfalls bestätigt --decimal-mark die Lesart."
"Map it under 'table: columns:', or list it under 'table: ignore:'.":
  "Ordnen Sie sie unter 'table: columns:' zu, oder tragen Sie sie unter 'table: ignore:' ein."
"Only a force or a moment can have several columns.":
  "Nur eine Kraft oder ein Moment kann mehrere Spalten haben."
"Rows of envelopes that lack their other bound, and are designed as they stand: {count}.":
  "Zeilen mit Umhüllenden, denen der andere Grenzwert fehlt und die unverändert bemessen werden: {count}."
"Rows that are spectra, whose forces have no sign: {count}. Each is designed for both signs.":
  "Zeilen mit Spektren, deren Schnittgrößen kein Vorzeichen haben: {count}. Jede wird für beide Vorzeichen bemessen."
"The column {column} holds forces that are not read.":
  "Die Spalte {column} enthält Schnittgrößen, die nicht gelesen werden."
"The column {column} tells members of one name apart.":
  "Die Spalte {column} unterscheidet Bauteile gleichen Namens."
"The columns of the forces make more than {limit} pairings in a row.":
  "Die Spalten der Schnittgrößen ergeben mehr als {limit} Paarungen in einer Zeile."
"The row stands for {count} pairings of forces, and this one governs. The table's results have the largest amounts and the highest utilisation of them all.":
  "Die Zeile steht für {count} Paarungen von Schnittgrößen, und diese ist maßgebend. Die Ergebnisse der Tabelle nennen die größten Mengen und die höchste Ausnutzung von allen."
"This table has no forces.":
  "Diese Tabelle enthält keine Schnittgrößen."
"varies by row":
  "je nach Zeile"
"{one} goes with {other}, so neither can have several columns.":
  "{one} gehört zu {other}, daher kann keines von beiden mehrere Spalten haben."
"The numbers show another decimal mark than --decimal-mark, and theirs holds.":
  "Die Zahlen zeigen ein anderes Dezimalzeichen als --decimal-mark; es gilt das der Zahlen."
"The table has both decimal points and decimal commas.":
  "Die Tabelle enthält sowohl Dezimalpunkte als auch Dezimalkommas."
"The table has a header, but no data rows.": "Die Tabelle hat einen Kopf, aber keine Datenzeilen."
"The decimal mark is a comma, so 1.234 is read as 1234.":
  "Das Dezimalzeichen ist ein Komma, daher wird 1.234 als 1234 gelesen."
"A second header has {cell} where the first has {column}.":
  "Ein zweiter Tabellenkopf hat {cell}, wo der erste {column} hat."
"Split the file into one table for each header.": "Teilen Sie die Datei in eine Tabelle je Tabellenkopf."
"--decimal-comma is for writing CSV.": "--decimal-comma gilt für das Schreiben von CSV."
"The table has {rows} rows, and a sheet holds {limit}.":
  "Die Tabelle hat {rows} Zeilen, ein Blatt fasst aber nur {limit}."
"The output's name must end in .csv, .xlsx or .parquet.":
  "Der Name der Ausgabe muss auf .csv, .xlsx oder .parquet enden."
"To say how the table is read, give --decimal-mark.": "Wie die Tabelle gelesen wird, legt --decimal-mark fest."
"Write .csv or .parquet instead.": "Schreiben Sie stattdessen .csv oder .parquet."

# ---- The page
Read as {text}.: Gelesen als {text}.
carried over: übernommen
from the table: aus der Tabelle
They hold here too: Sie gelten auch hier
"The verdict and the greatest utilisation also cover: {names}.": "Das Ergebnis und die größte Ausnutzung erfassen auch: {names}."
A value that they have of their own stays as it is.: Ein Wert, der dort eigens angegeben ist, bleibt unverändert.
This table has no forces for {names}.: Diese Tabelle enthält keine Schnittgrößen für {names}.
A table takes no forces from the form. Head its columns like {example}, or choose its program under “Exported by”.:
  Eine Tabelle übernimmt keine Schnittgrößen aus dem Formular. Überschreiben Sie ihre Spalten wie {example}, oder wählen Sie
  ihr Programm unter „Exportiert aus“.
The form has {text}, and the table has no column for it.: Im Formular steht {text}, und die Tabelle hat dafür keine Spalte.
A table takes no forces from the form. Add the column, or empty the field.:
  Eine Tabelle übernimmt keine Schnittgrößen aus dem Formular. Ergänzen Sie die Spalte, oder leeren Sie das Feld.
The result workbook has every row.: Die Arbeitsmappe mit den Ergebnissen enthält alle Zeilen.
"There is no report while rows are refused: {count}.": "Es gibt keinen Bericht, solange Zeilen abgelehnt sind: {count}."
No single rows show the verdict of this table.: Das Ergebnis dieser Tabelle lässt sich nicht an einzelnen Zeilen zeigen.
Row {row}: Zeile {row}
"{table}: {shown} of {members} members": "{table}: {shown} von {members} Bauteilen"
Row {row}, pairing {pairing}: Zeile {row}, Paarung {pairing}
The only row of {table} holds.: Die einzige Zeile von {table} erfüllt die Nachweise.
The only row of {table} fails.: Die einzige Zeile von {table} erfüllt die Nachweise nicht.
Both rows of {table} hold.: Beide Zeilen von {table} erfüllen die Nachweise.
All {rows} rows of {table} hold.: Alle {rows} Zeilen von {table} erfüllen die Nachweise.
One of the {rows} rows of {table} fails.: Eine der {rows} Zeilen von {table} erfüllt die Nachweise nicht.
Of the {rows} rows of {table}, {fails} fail.: Von den {rows} Zeilen von {table} erfüllen {fails} die Nachweise nicht.
This report works the governing rows of every member.: Dieser Bericht zeigt die maßgebenden Zeilen jedes Bauteils.
This report works the governing rows of the {shown} worst of its {members} members.:
  Dieser Bericht zeigt die maßgebenden Zeilen der {shown} ungünstigsten von {members} Bauteilen.
Examples: Beispiele
Open: Öffnen
Save: Speichern
PDF: PDF
Check: Nachweis
View: Ansicht
Annexes: Anhänge
Plot: Diagramm
Force table: Tabelle
To the results: Zu den Ergebnissen
No result: Kein Ergebnis
Out of date: Nicht aktuell
The case cannot be calculated as it stands.: So lässt sich der Fall nicht berechnen.
provisional, not compared with a published example in this check:
  vorläufig, für diesen Nachweis mit keinem veröffentlichten Beispiel verglichen
Try again: Erneut versuchen
clausewise does not answer. Start it again with “clausewise serve”; your inputs are in this page's address.:
  clausewise antwortet nicht. Starten Sie es mit „clausewise serve“ neu; Ihre Eingaben stehen in der Adresse dieser Seite.
clausewise has met an error of its own. The window in which it runs shows the details.:
  In clausewise ist ein Programmfehler aufgetreten. Das Fenster, in dem es läuft, zeigt die Einzelheiten.

Title: Titel
its file is faulty: die Datei ist fehlerhaft
not for this check: nicht für diesen Nachweis
Type each value with its unit, such as 30 cm or 0.3 m.: Jeden Wert mit Einheit eingeben, etwa 30 cm oder 0,3 m.
e.g. {unit}: z. B. {unit}
This input is missing.: Diese Eingabe fehlt.
Type it after the number, such as {example}.: Schreiben Sie sie hinter die Zahl, etwa {example}.
"{option} (default)": "{option} (Standard)"
(default): (Standard)
"default: from the other inputs": "Standardwert: aus den übrigen Eingaben"
Further inputs: Weitere Eingaben
Further values: Weitere Werte
Give a further value: Weiteren Wert vorgeben
Inputs of other annexes: Eingaben anderer Anhänge
In place of a calculated value: Anstelle eines berechneten Werts
in place of the calculated value: anstelle des berechneten Werts
not used in this case: hier nicht verwendet
Add: Hinzufügen
Add {name}: "{name} hinzufügen"
Remove {name}: "{name} entfernen"
Project, author and notes: Projekt, Aufsteller und Anmerkungen
Further keys of the case file, as YAML: Weitere Schlüssel der Falldatei, als YAML
"Only these keys can stand here: {names}.": "Hier sind nur diese Schlüssel möglich: {names}."
"{name}: {cause}": "{name}: {cause}"

Compare {annex} with: "{annex} vergleichen mit"
Verdict: Nachweis
refused: abgelehnt
Clauses that differ: Abweichende Regelungen
Result: Ergebnis
Greatest utilisation: Größte Ausnutzung
Against the input: Über der Eingabe
From: Von
To: Bis
this case: dieser Fall
"{y} against {x}": "{y} über {x}"
The range must end above its start.: Das Ende des Bereichs muss über seinem Anfang liegen.
This annex has no such value.: In diesem Anhang gibt es diesen Wert nicht.
Where a verification fails, the curve is dashed and the bar is hatched.:
  Wo ein Nachweis nicht erfüllt ist, ist die Kurve gestrichelt und der Balken schraffiert.

Choose a file first.: Wählen Sie zuerst eine Datei.
The file has changed or cannot be read. Choose it again.: Die Datei wurde geändert oder ist nicht lesbar. Wählen Sie sie erneut.
The case is too long for the page's address, which holds {n} characters.:
  Der Fall ist zu lang für die Adresse der Seite, die {n} Zeichen fasst.
The file is larger than the limit of {size} MB.: Die Datei ist größer als die zulässigen {size} MB.
Unpacked, the workbook is larger than the limit of {size} MB.: Entpackt ist die Arbeitsmappe größer als die zulässigen {size} MB.
The command 'clausewise batch' has no such limit.: Für den Befehl 'clausewise batch' gilt diese Grenze nicht.
The workbook reaches to row {rows} and column {columns}, beyond the limit of {cells} million cells.:
  Die Arbeitsmappe reicht bis Zeile {rows} und Spalte {columns} und damit über die zulässigen {cells} Millionen Zellen hinaus.
Delete any stray cell far from the table.: Löschen Sie einzelne Zellen, die weit außerhalb der Tabelle liegen.
The page does not read this kind of file.: Diese Art von Datei liest die Seite nicht.
The workbook is damaged.: Die Arbeitsmappe ist beschädigt.
Save the table as CSV or XLSX.: Speichern Sie die Tabelle als CSV oder XLSX.

? Each row of the table is one design. A column whose header names an input and its unit gives that input. The form
  gives the others, but never a force.
: Jede Zeile der Tabelle ist eine Bemessung. Eine Spalte, deren Kopf eine Eingabe und ihre Einheit nennt, liefert diese
  Eingabe; die übrigen kommen aus dem Formular, aber nie eine Schnittgröße.
CSV or Excel, up to {size} MB; a workbook up to {unpacked} MB when unpacked.:
  CSV oder Excel, bis {size} MB; eine Arbeitsmappe entpackt bis {unpacked} MB.
Table of forces: Schnittgrößentabelle
Sections by member, sheet and decimal mark: Querschnitte je Bauteil, Tabellenblatt und Dezimalzeichen
Table of sections, with one row for each member: Querschnittsliste mit einer Zeile je Bauteil
Remove the table of sections: Querschnittsliste entfernen
Sheet: Tabellenblatt
Decimal mark: Dezimalzeichen
as the table shows it: aus der Tabelle erkennen
Point: Punkt
Comma: Komma
Exported by: Exportiert aus
Choose it under “Exported by”.: Wählen Sie das Programm unter „Exportiert aus“.
Choose the profile in the view “Force table”, under “Exported by”.:
  Wählen Sie das Profil in der Ansicht „Tabelle“ unter „Exportiert aus“.
Calculate the table: Tabelle berechnen
Calculating the table …: Die Tabelle wird berechnet …
Something has changed. Calculate the table again.: Es hat sich etwas geändert. Berechnen Sie die Tabelle neu.
Incomplete: Unvollständig
"Rows that hold: {ok}. Rows that fail: {fails}. Rows refused: {invalid}.":
  "Zeilen erfüllt: {ok}. Nicht erfüllt: {fails}. Abgelehnt: {invalid}."
Download the result workbook: Ergebnisse als Arbeitsmappe herunterladen
Governing rows: Maßgebende Zeilen
from row: aus Zeile
if placed: wenn eingelegt
"OK, provided that you place": "ERFÜLLT, sofern eingelegt wird:"
Member: Bauteil
Row: Zeile
These are the worst {shown} of {members} members; the workbook has all.:
  Dies sind die {shown} ungünstigsten von {members} Bauteilen; die Arbeitsmappe enthält alle.
How the table was read: Wie die Tabelle gelesen wurde
"Rows skipped ({reason}): {count}": "Übersprungene Zeilen ({reason}): {count}"

The strut sets the angle; stirrups take the shear at d: Die Druckstrebe bestimmt den Winkel; Bügel für die Querkraft im Abstand d
Solid section in shear and torsion: Vollquerschnitt mit Querkraft und Torsion
Rectangle with compression steel: Rechteck mit Druckbewehrung
V_Rd,c does not go below zero: V_Rd,c wird nicht negativ
Rectangle in bending: Rechteck mit Biegung
Axial tension lowers V_Rd,c: Längszug verringert V_Rd,c
Round interior column, German annex: Runde Innenstütze, deutscher Anhang
Minimum resistance and stirrups: Mindesttragfähigkeit und Mindestbügel
Eq. 6.7aDE gives 3.4 and is capped: Gl. 6.7aDE ergibt 3,4 und wird begrenzt
Interior column with links: Innenstütze mit Durchstanzbewehrung
Just over the strut limit: Knapp über der Druckstrebentragfähigkeit
Just under the strut limit: Knapp unter der Druckstrebentragfähigkeit
Rectangle in shear, recommended values, cot theta given: Rechteck mit Querkraft, empfohlene Werte, cot theta vorgegeben
Rectangle in shear, recommended values, flattest strut: Rechteck mit Querkraft, empfohlene Werte, flachste Druckstrebe
Flange of a hollow section with torsion, x = 0: Gurt eines Hohlkastens mit Torsion, x = 0
Flange of a hollow section with torsion, x = 1 m: Gurt eines Hohlkastens mit Torsion, x = 1 m
Rectangle in shear, German annex: Rechteck mit Querkraft, deutscher Anhang
Shear between web and flange of a T-beam: Gurtanschluss eines Plattenbalkens
Rectangle in shear with axial compression: Rechteck mit Querkraft und Längsdruck
All verifications hold.: Alle Nachweise sind erfüllt.
As {reasons}.: Da {reasons}.
By iteration from {start} to {end} for {test}.: Iterativ zwischen {start} und {end} für {test}.
Further steps: Weitere Schritte
'In {other}: {formula}': 'In {other}: {formula}'
Interpolated linearly.: Linear interpoliert.
Materials and national parameters: Baustoffe und nationale Parameter
On a calculator, leave out the units; a power of ten in square brackets converts them.:
  Auf dem Taschenrechner entfallen die Einheiten; eine Zehnerpotenz in eckigen Klammern rechnet sie um.
'Recommended: {formula}': 'Empfohlen: {formula}'
Steps in between: Zwischenschritte
Taken as zero: Zu null angenommen
The end of the search for {test}.: Ende des Suchbereichs für {test}.
The greatest utilisation is {figure} ({title}).: Die größte Ausnutzung ist {figure} ({title}).
The limit is kept.: Die Grenze ist eingehalten.
'There: {values}.': 'Dort gilt: {values}.'
provided that you place: 'sofern eingelegt wird:'
'{amount} are missing.': Es fehlen {amount}.
'{reasons}, so {outcome}.': '{reasons}, daher {outcome}.'
'{reasons}: {outcome}.': '{reasons}: {outcome}.'
Its formula stands in {place}.: Seine Formel steht in {place}.
A sum must have a whole number of terms, from 0 to {limit}.:
  Eine Summe muss eine ganze Zahl von Gliedern haben, von 0 bis {limit}.
End the name with .pdf, .docx, .html or .md.: Lassen Sie den Namen auf .pdf, .docx, .html oder .md enden.
'Annex {annex} does not cover the check {check}: its rules in {standard} are not included.': 'Anhang {annex} deckt den Nachweis {check} nicht ab: Seine Regeln nach {standard} sind nicht enthalten.'
This edition has no option {other}, so it is taken as {own}.: Diese Ausgabe kennt die Option {other} nicht; sie wird als {own} angesetzt.
'Chosen: {values}.': 'Gewählt: {values}.'
Give its value.: Geben Sie den Wert an.
Give some of them.: Geben Sie einige davon vor.
No option meets {condition}.: Keine Auswahl erfüllt {condition}.
No option passes. The nearest is {values}; what fails with it stands in the way.: Keine Auswahl besteht. Am nächsten kommt {values}; was damit versagt, steht im Weg.
'Not verified: {parts}.': 'Nicht nachgewiesen: {parts}.'
The include {name} must bind it or show it.: Der Teil {name} muss den Wert binden oder zeigen.
The inputs on auto have more combinations than the limit of {limit}.: Die Eingaben mit auto haben mehr Kombinationen als die Grenze von {limit}.
This input has no options to choose from.: Für diese Eingabe gibt es keine Auswahl.
Whether {check} is a part of this case: Ob {check} zu diesem Fall gehört
After editing the file, open it again.: Öffnen Sie die Datei nach jeder Änderung erneut.
All inputs are example values, not yours.: Alle Eingaben sind Beispielwerte, nicht Ihre eigenen.
An annex cannot be named by its path here.: Ein Anhang lässt sich hier nicht über seinen Pfad nennen.
An annex file that this case was opened with is not at hand.: Eine Anhangsdatei, mit der dieser Fall geöffnet wurde, liegt nicht vor.
An opened annex cannot bring other files.: Ein geöffneter Anhang kann keine weiteren Dateien mitbringen.
At most {n} annex files can be open.: Höchstens {n} Anhangsdateien können geöffnet sein.
'Carried over from the other check:': 'Aus dem anderen Nachweis übernommen:'
Close {name}: '{name} schließen'
Each check keeps its inputs in this browser.: Jeder Nachweis behält seine Eingaben in diesem Browser.
Empty all checks: Alle Nachweise leeren
'Errors: {errors}. Warnings: {warnings}. Examples run: {examples}, with figures that differ: {differing}.': 'Fehler: {errors}. Warnungen: {warnings}. Gerechnete Beispiele: {examples}, abweichende Werte: {differing}.'
Example values: Beispielwerte
Find a check by its name or clause: Nachweis nach Name oder Abschnitt suchen
'Findings in this annex: {count}': 'Befunde in diesem Anhang: {count}'
Give yours another id.: Geben Sie Ihrem ein anderes Kürzel.
Go on without it: Ohne sie fortfahren
Here {x} is a bare value, without what else “{text}” says.: Hier ist {x} ein bloßer Wert, ohne die übrigen Angaben aus „{text}“.
'In proportion to {x}, these vary too: {names}.': 'Im Verhältnis zu {x} ändern sich auch: {names}.'
? "It leaves these national parameters unstated, so they run as recommended. Override them, or confirm them under “keep”."
: "Zu diesen nationalen Parametern sagt er nichts; es gelten die empfohlenen Werte. Überschreiben Sie sie oder bestätigen Sie sie unter „keep“."
Keep them as mine: Als eigene übernehmen
'No verification in this range has a utilisation: they only keep limits.': 'In diesem Bereich hat kein Nachweis eine Ausnutzung: Es werden nur Grenzen eingehalten.'
Open it again.: Öffnen Sie sie erneut.
Open it too.: Öffnen Sie auch diese.
Open the annex's file first.: Öffnen Sie zuerst die Datei des Anhangs.
Open yours: Eigener …
Put it into a folder that {variable} names.: Legen Sie ihn in einen Ordner, den {variable} nennt.
Some national values are unconfirmed: Einige nationale Werte sind unbestätigt
Start empty: Leer beginnen
Take back: Zurücknehmen
The annex file {name} is not open.: Die Anhangsdatei {name} ist nicht geöffnet.
There is an annex {name} already.: Einen Anhang {name} gibt es schon.
There is no such value in this range.: In diesem Bereich gibt es diesen Wert nicht.
'These inputs still hold example values: {names}.': 'Diese Eingaben sind noch Beispielwerte: {names}.'
This is not an annex file.: Dies ist keine Anhangsdatei.
Use its id.: Verwenden Sie sein Kürzel.
Word: Word
Your annex: Eigener Anhang
empty: leer
example: Beispiel
not under {annex}: nicht mit {annex}
'{name} {now} (was {before})': '{name} {now} (vorher {before})'
'{near} Known: {names}. Or open its file.': '{near} Bekannt: {names}. Oder öffnen Sie seine Datei.'
An export of {program} has one station of a member in each row. {reason}: Ein Export aus {program} hat in jeder Zeile eine Stelle eines Stabs. {reason}
Use a table with one row for each member and load, without a profile, and head it with the inputs.: Verwenden Sie eine Tabelle mit einer Zeile je Bauteil und Last, ohne Profil, und benennen Sie die Spalten wie die Eingaben.
A file with parts has its loads under each part.: Eine Datei mit Teilen hat ihre Lasten unter jedem Teil.
A file with parts or loads can expect its status only.: Eine Datei mit Teilen oder Lasten kann nur ihren Status erwarten.
? "Beside each choice stands the row that asks the most of it. A result is the member's largest, and the status its worst."
: "Neben jeder Auswahl steht die Zeile, die am meisten von ihr verlangt. Ein Ergebnis ist das größte des Bauteils, der Status sein schlechtester."
'Further verifications that hold: {count}.': 'Weitere erfüllte Nachweise: {count}.'
Give it under each part.: Geben Sie den Wert unter jedem Teil an.
It means one thing in {first} ({one}), and another in {second} ({other}).: Der Name bedeutet in {first} das eine ({one}) und in {second} etwas anderes ({other}).
Load: Einwirkung
Loads: Einwirkungen
Neither the part nor the file names a check.: Weder der Teil noch die Datei nennt einen Nachweis.
No column names the member, so one choice is made for all rows.: Keine Spalte nennt das Bauteil, daher gilt eine Auswahl für alle Zeilen.
No part has this input.: Kein Teil hat diese Eingabe.
Nothing is listed here.: Hier ist nichts aufgeführt.
Only a part without loads can expect results.: Nur ein Teil ohne Lasten kann Ergebnisse erwarten.
Put them into a table, and use batch.: Schreiben Sie sie in eine Tabelle, und verwenden Sie batch.
Such a file works with run, verify, compare and solve.: Eine solche Datei läuft mit run, verify, compare und solve.
There are more loads than the limit of {limit}.: Es sind mehr Lasten als die Grenze von {limit}.
This command takes a single case, not a file with parts or loads.: Dieser Befehl nimmt einen einzelnen Fall, keine Datei mit Teilen oder Lasten.
To give a computed value, put it under a part.: Um einen berechneten Wert vorzugeben, setzen Sie ihn unter einen Teil.
'To place: {what}': 'Vorzusehen: {what}'
chosen: gewählt
utilisation {figure}: Ausnutzung {figure}
what each part names below.: was unten bei jedem Teil steht.
'{name} keeps its default, since the case lists {column} under ''ignore''.': '{name} behält die Vorgabe, weil der Fall {column} unter ''ignore'' aufführt.'
'{title}, in {unit}': '{title}, in {unit}'
Add a load: Last hinzufügen
Add a part: Teil hinzufügen
All loads: Alle Lasten
All parts: Alle Teile
An empty field takes the value in grey.: Ein leeres Feld übernimmt den grauen Wert.
Another is called {name} too.: Ein anderer Eintrag heißt ebenfalls {name}.
'Chosen:': 'Gewählt:'
Further keys of the part, as YAML: Weitere Schlüssel des Teils, als YAML
Give it a name.: Vergeben Sie einen Namen.
Load {number}: Last {number}
Name: Name
No result for the whole member: Kein Ergebnis für das ganze Bauteil
'None passes; the nearest:': 'Nichts genügt; am nächsten kommt:'
Note and expected results of the part: Anmerkung und erwartete Ergebnisse des Teils
Part {number}: Teil {number}
Parts: Teile
Remove the load: Last entfernen
Remove the part: Teil entfernen
Schedule: Bewehrungsliste
'What auto has chosen for this case stays as it is: {names}.': 'Was auto für diesen Fall gewählt hat, bleibt unverändert: {names}.'
What you give here holds wherever a part or a load has no value of its own.: Was Sie hier angeben, gilt überall, wo ein Teil oder eine Last keinen eigenen Wert hat.
Whole member: Ganzes Bauteil
what each part names.: was jeder Teil nennt.
'{option} (as the file)': '{option} (wie die Datei)'
'{option} (shared)': '{option} (gemeinsam)'
Another load may need more to be placed.: Eine andere Last kann mehr erfordern.
It has the greatest utilisation.: Hier ist die Ausnutzung am größten.
'In the later edition:': 'In der neueren Ausgabe:'
'Not comparable. In the later edition:': 'Nicht vergleichbar. In der neueren Ausgabe:'
Add it to the inputs. {note}: Ergänzen Sie die Eingabe. {note}
days: Tage
Each load is verified with the amount that it needs itself, not with the one to place.:
  Jede Einwirkung ist mit der Menge nachgewiesen, die sie selbst braucht, nicht mit der einzulegenden.
"The other check has other values:": "Der andere Nachweis hat andere Werte:"
Take them over: Übernehmen
Choose one with --sheet. If an analysis program exported it, name its profile instead.:
  Wählen Sie eines mit --sheet. Hat ein Statikprogramm die Datei exportiert, nennen Sie stattdessen sein Profil.
Name the part that has the value.: Nennen Sie den Teil, der den Wert hat.
Name the value that is taken from that part.: Nennen Sie den Wert, der aus diesem Teil übernommen wird.
Name the load of that part under which the value is taken.: Nennen Sie die Last dieses Teils, unter der der Wert übernommen wird.
'{text} does not name a value of another part.': '{text} nennt keinen Wert eines anderen Teils.'
'{name} from {part}': '{name} aus {part}'
'{name} from {part} under {load}': '{name} aus {part} unter {load}'
This value rests on the part {part}, which fails. Mending that part may change it.:
  Dieser Wert beruht auf dem Teil {part}, der nicht erfüllt ist. Wird dieser Teil korrigiert, kann er sich ändern.
A value can be taken only from a part, and this file has no parts.:
  Ein Wert lässt sich nur aus einem Teil übernehmen, und diese Datei hat keine Teile.
There is no part {part}.: Es gibt keinen Teil {part}.
'These parts take values from each other in a circle: {names}.': 'Diese Teile übernehmen im Kreis Werte voneinander: {names}.'
Type one of the values.: Geben Sie einen der Werte selbst ein.
More than {limit} parts wait for each other in a row.: Mehr als {limit} Teile warten der Reihe nach aufeinander.
List each part after those that it takes values from.: Führen Sie jeden Teil nach denen auf, aus denen er Werte übernimmt.
It is taken from the part {part}, which is refused.: Der Wert stammt aus dem Teil {part}, der abgelehnt wird.
Mend that part first.: Korrigieren Sie zuerst diesen Teil.
The part {part} has no value {name}.: Der Teil {part} hat keinen Wert {name}.
The part {part} has no load {load}.: Der Teil {part} hat keine Last {load}.
Leave out 'load'.: Lassen Sie 'load' weg.
'{name} differs between the loads of {part}.': '{name} ist in den Lasten von {part} verschieden.'
"Add 'load' with one of these: {names}.": "Ergänzen Sie 'load' mit einer von diesen: {names}."
The part {part} has no {name}, and it fails in “{title}”.: Der Teil {part} hat kein {name}, und „{title}“ ist dort nicht erfüllt.
The part {part} does not work out {name}, since it is not applicable there.: Der Teil {part} berechnet {name} nicht, da es dort entfällt.
Take another value.: Übernehmen Sie einen anderen Wert.
'{name} is {found}, but this input needs {needed}.': '{name} ist {found}, hier wird aber {needed} gebraucht.'
an option: eine Option
a text: ein Text
a value in {unit}: ein Wert in {unit}
a pure number: eine reine Zahl
It differs from load to load, but goes with the shared {other}.: Der Wert ist von Last zu Last verschieden, gehört aber zum gemeinsamen {other}.
Give both under each load.: Geben Sie beide unter jeder Last an.
To take a result of another part, type {example}.: Um ein Ergebnis eines anderen Teils zu übernehmen, geben Sie {example} ein.
