A column about one axis: Eine Stütze um eine Achse
Depth for bending: Höhe für Biegung
Flexibility {label} that counts at one end, since no restraint is rigid: Angesetzte Nachgiebigkeit {label} an einem Ende, da keine Einspannung starr ist
Flexibility {label} that counts at the other end: Angesetzte Nachgiebigkeit {label} am anderen Ende
Effective length: Knicklänge
Slenderness: Schlankheit
Reduction of the inclination {label} for the height: Abminderung der Schiefstellung {label}
Imperfection: Imperfektion
Smaller end moment {label}, negative if it stretches the other side: Kleineres Endmoment {label}
First-order moment {label}, with the imperfection: Moment I. Ordnung {label}, mit Imperfektion
Limit of the slenderness: Grenzschlankheit
Effects of second order: Theorie II. Ordnung
Factor of the curvature {label} for creep: Kriechbeiwert der Krümmung {label}
Effective depth for bending {label}, from the steel's radius of gyration: Nutzhöhe {label} aus dem Trägheitsradius
Deflection for bending: Zusatzausmitte
Second-order moment: Moment II. Ordnung
Greatest moment {label} along the column, without the imperfection: Größtes Moment {label} ohne Imperfektion
Least eccentricity for bending: Mindestausmitte für Biegung
Design moment: Bemessungsmoment
Plane of strain {label} that carries the axial force, as x/(|x| + h): Dehnungsebene {label} für die Normalkraft, als x/(|x| + h)
Compression that the plane {label} carries: Druckkraft, die die Dehnungsebene {label} trägt
Moment {label} that acts together with the design moment about the other axis: Moment {label}, das zusammen mit dem Bemessungsmoment um die andere Achse wirkt
Ratio of the relative eccentricities, imperfection: Verhältnis der Ausmitten, Imperfektion
First-order ratio of the eccentricities, before the imperfection: Verhältnis der Ausmitten I. Ordnung, vor der Imperfektion
Ratio that decides, with the imperfection: Maßgebend mit Imperfektion
With the imperfection: Mit Imperfektion
Interaction with the imperfection: Interaktion mit Imperfektion
Whether the ends are kept from swaying, for bending {label} alone: Ob die Enden unverschieblich sind, nur für Biegung {label}
Clear height for bending: Lichte Höhe für Biegung
Flexibility of the restraint {label} at one end: Nachgiebigkeit der Einspannung {label} an einem Ende
Flexibility of the restraint {label} at the other end: Nachgiebigkeit der Einspannung {label} am anderen Ende
Moment {label} at one end: Moment {label} an einem Ende
Moment {label} at the other end, same sign for same side: Anderes Endmoment {label}; gleiches Vorzeichen, gleiche Zugseite
about y: um y
about z: um z
