The check cover is not covered under the 2023 edition. Leave out exposure to verify the rest.: Der Nachweis cover ist nach der Ausgabe 2023 nicht abgedeckt. Lassen Sie exposure weg, um das Übrige nachzuweisen.
The check cracking is not covered under the 2023 edition. Leave out M_qp, M_k and N_qp to verify the rest.: Der Nachweis cracking ist nach der Ausgabe 2023 nicht abgedeckt. Lassen Sie M_qp, M_k und N_qp weg, um das Übrige nachzuweisen.
The check cracking is not covered under the 2023 edition. Leave out w_max to verify the rest.: Der Nachweis cracking ist nach der Ausgabe 2023 nicht abgedeckt. Lassen Sie w_max weg, um das Übrige nachzuweisen.
The check deflection is not covered under the 2023 edition. Leave out l_eff to verify the rest.: Der Nachweis deflection ist nach der Ausgabe 2023 nicht abgedeckt. Lassen Sie l_eff weg, um das Übrige nachzuweisen.
Cover for bond beyond the diameter of the bar: Betondeckung für den Verbund über den Stabdurchmesser hinaus
The allowance for deviation and the addition for coarse aggregate are those of the 2004 edition.: Das Vorhaltemaß und der Zuschlag für grobe Gesteinskörnung sind die der Ausgabe 2004.
