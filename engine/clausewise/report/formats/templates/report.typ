// Sets the Report of content/document.py. A string from it is always text, never markup.
#let report = json(bytes(sys.inputs.report))
#let (year, month, day) = json(bytes(sys.inputs.day))
#let words = report.words

#let ink = rgb("#1c2430")
#let faint = rgb("#566070")
#let accent = rgb("#24508a")
#let rule = 0.4pt + rgb("#c9ced6")
#let states = (ok: rgb("#1d6b3c"), fails: rgb("#b3261e"))
#let small(body, fill: faint) = text(size: 8.8pt, fill: fill, body)

// ---- Mathematics: the Boxes of boxes.py

#let spaces = (relation: (0.28, 0.28), sum: (0.22, 0.22), product: (0.14, 0.14), separator: (0, 0.3), word: (0.3, 0.3))

#let maths(it, raised: false) = {
  let children = it.children.enumerate().map(((i, child)) => maths(child, raised: raised or (it.kind == "power" and i == 1)))
  let kind = it.kind
  let body = if kind == "row" { children.sum(default: []) }
    else if kind == "result" { math.underline(children.at(0)) }
    else if kind == "aside" { text(fill: faint, children.at(0)) }
    else if kind == "fraction" { math.frac(..children.map(child => math.display(child, cramped: true))) }
    else if kind == "root" { math.sqrt(children.at(0)) }
    else if kind == "power" { math.attach(math.class("normal", children.at(0)), tr: children.at(1)) }
    else if kind == "index" { math.attach(children.at(0), br: children.at(1)) }
    else if kind == "fence" {
      let inside = children.at(0)
      ("()": $(inside)$, "||": $abs(inside)$, "⌊⌋": $floor(inside)$, "⌈⌉": $ceil(inside)$).at(it.text)
    }
    else if kind == "letter" { math.italic(symbol(it.text)) }
    else if kind == "primed" { math.attach(children.at(0), tr: math.primes(it.text.clusters().len())) }
    else if kind == "gap" { h(0.2em) }
    else {
      let (before, after) = if raised { (0, 0) } else { spaces.at(kind, default: (0, 0)) }
      if kind == "unit" and it.text != "°" { before = 0.22 }
      if before > 0 { h(before * 1em) }
      math.class("normal", math.upright(text(it.text.replace("·", "⋅"))))
      if after > 0 { h(after * 1em) }
    }
  if it.link == "" { body } else { link(label(it.link), body) }
}

// A line breaks between the pieces of a formula. A piece that is wider than `room` all the same is scaled down.
#let rich(rich-text, display: false, room: 125mm) = for item in rich-text {
  if type(item) == str { item } else {
    let body = math.equation(if display { math.display(maths(item)) } else { maths(item) })
    let piece = if display { box({ set text(top-edge: "bounds", bottom-edge: "bounds"); body }) } else { box(body) }
    if item.width < 12 { piece } else {
      context {
        let width = measure(piece).width
        if width > room { box(scale(room / width * 100%, reflow: true, piece)) } else { piece }
      }
    }
  }
}

// ---- The page

#let shortened(line, most) = {
  let letters = line.replace(regex("\s+"), " ").clusters()
  if letters.len() > most { letters.slice(0, most).join() + "…" } else { letters.join() }
}

// A word longer than its column may break anywhere.
#let breaking(letters, body) = {
  show regex("[^\\s\u{200b}]{" + str(letters) + ",}"): word => word.text.clusters().chunks(6).map(array.join).join("\u{200b}")
  body
}

#set document(title: report.title, author: report.author, date: datetime(year: year, month: month, day: day))
#set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"), size: 10pt, fill: ink, lang: report.lang)
#set par(leading: 0.55em, spacing: 0.7em)
#set list(indent: 2pt, spacing: 0.5em)
#show: breaking.with(36)
#show heading.where(level: 1): set text(size: 12.5pt, fill: accent)
#show heading.where(level: 1): set block(above: 1em, below: 0.45em)
#show heading.where(level: 2): set text(size: 10.5pt)
#show heading.where(level: 2): set block(above: 1em, below: 0.45em)
#set page(
  paper: "a4",
  margin: (left: 20mm, right: 15mm, top: 17mm, bottom: 16mm),
  header: small(grid(columns: (1fr, auto), gutter: 1em, shortened(report.title, 140), shortened(report.project, 40))),
  footer: context small[
    #words.fingerprint: #report.fingerprint
    #h(1fr)
    #words.page #counter(page).display() #words.of #counter(page).final().first()
  ],
)

// On one page, unless that would leave most of another empty.
#let together(body, ..style) = context block(breakable: measure(body, width: 175mm).height > 170mm, ..style, body)
#let anchor(name) = if name != "" [#metadata(none)#label(name)]
#let mark(rich-text) = if rich-text.len() > 0 { small(emph(rich(rich-text, room: 36mm)), fill: accent) }
#let items(texts) = list(..texts.map(rich))
#let banner(colour, body) = block(
  width: 100%, inset: (x: 9pt, y: 8pt), fill: colour.lighten(91%), stroke: (left: 3pt + colour), body,
)
#let ruled-table(columns, heads, cells, last: right, pad: 3.2pt, middle: top) = {
  set table.cell(breakable: false)
  table(
    columns: columns,
    inset: (x, y) => (left: 0pt, right: if x == heads.len() - 1 { 0pt } else { 7pt }, y: pad),
    align: (x, y) => middle + if x == heads.len() - 1 { last } else { left },
    stroke: (x, y) => (bottom: if y == 0 { 0.6pt + ink } else { rule }, top: if y == 1 { 0.6pt + ink }),
    table.header(..heads.map(key => small(words.at(key)))),
    ..cells.flatten(),
  )
}

// ---- Head and verdict

#let facts(rows) = grid(columns: (21mm, 1fr), row-gutter: 0.6em, ..rows.map(((name, body)) => (text(fill: faint, name), body)).flatten())

#text(fill: accent, words.report + if report.subtitle != "" { " · " + report.subtitle })
#block(above: 0.8em, below: 0.9em, text(size: 17pt, weight: "bold", report.title))
#block(stroke: (top: 1.2pt + ink, bottom: rule), inset: (y: 6pt), grid(
  columns: (1fr, 66mm), gutter: 5mm, align: horizon,
  facts(report.head),
  rect(width: 100%, height: 12mm, stroke: 0.5pt + faint, inset: 4pt, text(size: 8pt, fill: faint)[
    #words.checked #v(1fr) #words.signature
  ]),
))
#text(size: 9pt, facts(report.basis.map(((name, rich-text)) => (name, rich(rich-text)))))

#let verdict = report.verdict
#banner(states.at(verdict.state))[
  #text(size: 11.5pt)[#text(fill: states.at(verdict.state), weight: "bold", verdict.headline) #rich(verdict.text)]
  #if verdict.items.len() > 0 { items(verdict.items) }
  #for note in verdict.notes { par(rich(note)) }
  #for caveat in verdict.caveats { par(text(size: 9pt, fill: rgb("#7a5200"), rich(caveat))) }
]

#let bar(row) = box(width: 12mm, height: 6.5pt, fill: rgb("#dfe3e8"), rect(width: row.bar * 100%, height: 100%, fill: states.at(row.state)))
#let rating(row, is-terse: false) = {
  if row.utilisation != "" [#bar(row) #h(2pt) #link(label(row.link), row.utilisation) #h(2pt) ]
  if not is-terse or row.state != "ok" { text(fill: states.at(row.state), weight: "bold", words.at(row.state)) }
}

#let findings(report, level) = {
  if report.results.len() > 0 {
    heading(level: level, words.results)
    ruled-table((1fr, 24mm, 38mm, 22mm), ("description", "symbol", "value", "clause"), report.results.map(row => (
      rich(row.title), rich(row.symbol, room: 22mm), [#strong(rich(row.value)) #mark(row.mark)], small(breaking(12, row.ref)),
    )))
  }
  if report.outcomes.len() > 0 {
    heading(level: level, words.verifications)
    ruled-table((1fr, 66mm, auto, 16mm), ("verification", "comparison", "utilisation", "clause"), middle: horizon, report.outcomes.map(row => (
      rich(row.title), row.comparison.map(line => box(rich(line, room: 63mm))).join([: ]), rating(row), small(breaking(12, row.ref)),
    )))
  }
  if report.warnings.len() > 0 {
    heading(level: level, words.warnings)
    banner(rgb("#d08c00"), items(report.warnings))
  }
}

#let drawing(svg) = image(bytes(svg), format: "svg", alt: words.sketch)

#let input-table(groups) = ruled-table((1fr, auto, auto), ("description", "symbol", "value"), last: left, pad: 2.6pt, groups.map(((group, rows)) => (
  ..if group != "" { (table.cell(colspan: 3, inset: (top: 6pt), strong(group)),) },
  rows.map(row => (
    anchor(row.anchor) + par(leading: 0.4em, text(hyphenate: true, rich(row.title, room: 40mm))),
    breaking(16, rich(row.symbol, room: 25mm)),
    {
      breaking(22, rich(row.value, room: 33mm))
      if row.typed != "" and not row.is_as_typed { text(font: "DejaVu Sans Mono", size: 7.5pt, fill: faint, breaking(18, " " + row.typed)) }
      if row.mark.len() > 0 [ #mark(row.mark)]
    },
  )),
)))

#let figure-row(figures) = if figures.len() > 0 {
  context {
    let row = figures.map(box.with(inset: (x: 2mm, y: 1mm))).join([ ])
    // Figures that are a little too wide for one row shrink to fit it.
    let factor = 174mm / calc.max(measure(row).width, 174mm)
    if factor < 1 and factor > 0.8 { row = scale(factor * 100%, reflow: true, box(width: measure(row).width + 1pt, row)) }
    block(above: 1em, width: 100%, align(center, row))
  }
}

// A single narrow figure stands beside the inputs.
#let figures-and-inputs(report) = context {
  let (figures, inputs) = (report.figures.map(drawing), input-table(report.inputs))
  if figures.len() == 1 and measure(figures.first()).width < 84mm and measure(inputs, width: 88mm).height < 130mm {
    block(breakable: false, above: 1em, heading(words.inputs) + grid(columns: (1fr, auto), gutter: 3mm, align: horizon, inputs, figures.first()))
  } else {
    figure-row(figures)
    heading(words.inputs)
    inputs
  }
}

// ---- The steps

#let room = 170mm
#let tab = 62mm

#let margin(step) = small({
  let annex = if step.annex != "" { text(fill: accent, weight: "bold", breaking(12, step.annex)) }
  let texts = (step.ref, step.eq, step.place).filter(line => line != "").map(line => breaking(24, line))
  (..texts, annex).filter(item => item != none).join(h(0.5em))
})

// Title, equation, remark and clause share a line where they fit. The equation is the first to go below.
#let work(step) = context {
  let width(body) = measure(body).width
  let symbol = rich(step.symbol, display: true, room: 40mm)
  let indent = width(symbol)
  let lines = step.lines.map(line => rich(line, display: true, room: room - indent - 10mm))
  if step.state != "" { lines.last() = h(1em) + box(text(fill: states.at(step.state), weight: "bold", lines.last())) }
  let equation = symbol + lines.join()
  let asides = step.remarks.map(remark => small(rich(remark)))
  if step.recommended.len() > 0 { asides.push(small(rich(step.recommended), fill: accent)) }
  let aside = asides.join([ ])
  let title = rich(step.title)
  let start = calc.max(width(title) + 3mm, calc.min(tab, room - width(equation) - width(margin(step)) - 4mm))
  let free = room - width(margin(step)) - 3mm
  let rows = ()
  if start + width(equation) < free {
    let has_room = start + width(equation) + 4mm + width(aside) < free
    rows.push(box(width: start, title) + equation + if has_room { h(4mm) + aside } + h(1fr) + margin(step))
    if not has_room and aside != none { rows.push(pad(left: if start + width(aside) < room { start } else { 4mm }, aside)) }
  } else {
    let has_room = width(title) + 4mm + width(aside) < free
    rows.push(title + if has_room { h(4mm) + aside } + h(1fr) + [ ] + box(margin(step)))
    let broken = if width(equation) + 4mm < room { (lines.join(),) } else { lines }
    for (i, line) in broken.enumerate() {
      let left = if tab + width(equation) < room { tab } else { 4mm }
      rows.push(pad(left: left, par(hanging-indent: indent + 1.3em, leading: 0.5em, if i == 0 { symbol } else { h(indent) } + line)))
    }
    if not has_room and aside != none { rows.push(pad(left: 4mm, aside)) }
  }
  let lift = measure(if start + width(equation) < free { equation } else { title }).height / 2 - 3pt
  grid(
    columns: (5mm, room),
    pad(top: calc.max(lift, 0pt), small(anchor(step.anchor) + step.number)),
    for (i, row) in rows.enumerate() { block(above: 0.42em, below: 0.42em, sticky: i == 0, width: 100%, row) },
  )
}

#let chapters(report) = for chapter in report.chapters [
  == #if chapter.number > 0 [#chapter.number #h(0.5em)] #chapter.title #h(1fr) #small(text(weight: "regular", chapter.ref))
  #for step in chapter.entries {
    together(spacing: 0pt, inset: (y: 2.8pt), stroke: (top: rule), work(step))
  }
]

// ---- A member

#let fitted(body, width, height) = context {
  let size = measure(body)
  scale(calc.min(width / size.width, height / size.height, 1) * 100%, reflow: true, body)
}

#let card(it) = block(breakable: false, width: 100%, above: 0.7em, stroke: (top: 0.6pt + ink), inset: (top: 5pt), {
  set text(size: 9pt)
  set par(spacing: 0.55em)
  let name = link(label(it.link), text(size: 11pt, weight: "bold", it.title)) + h(0.6em) + small(it.subtitle)
  name + h(1fr) + text(size: 11pt, fill: states.at(it.state), weight: "bold", words.at(it.state))
  grid(
    columns: (if it.figure != "" { 60mm } else { 0mm }, 1fr), column-gutter: 3mm, align: (center + horizon, left),
    if it.figure != "" { fitted(drawing(it.figure), 60mm, 46mm) },
    {
      if it.facts.len() > 0 { par(it.facts.map(rich).join([ · ])) }
      if it.outcomes.len() > 0 {
        table(
          columns: (1fr, auto, auto, auto), stroke: (x, y) => (bottom: rule), inset: (x, y) => (left: if x > 0 { 6pt } else { 0pt }, right: 0pt, y: 2.4pt),
          align: (left + horizon, left + horizon, right + horizon, right + horizon),
          ..it.outcomes.map(row => (rich(row.title), small(breaking(12, row.load)), rich(row.comparison.last(), room: 42mm), rating(row, is-terse: true))).flatten(),
        )
      }
      if it.notes.len() > 0 { par(small(it.notes.map(rich).join([ ]))) }
    },
  )
})

// In two columns, since a member has them for each of its parts.
#let input-columns(groups) = for (group, rows) in groups {
  set text(size: 8.8pt)
  set par(leading: 0.35em)
  let value(row) = {
    let shown = if row.value.len() > 0 { rich(row.value, room: 30mm) } else { row.typed }
    let is-word = row.value.all(item => type(item) == str) and row.value.len() > 0 and row.value != ("0",)
    if row.symbol.len() > 0 and not is-word [#breaking(16, rich(row.symbol, room: 22mm)) \= ]
    breaking(22, shown)
    // A long one, such as the origin of a taken value, would leave the descriptions no room.
    if row.mark.len() > 0 { context if measure(mark(row.mark)).width > 28mm { block(above: 0.35em, width: 38mm, mark(row.mark)) } else [ #mark(row.mark)] }
  }
  let cells(row) = if row == none { (none, none) } else { (anchor(row.anchor) + rich(row.title, room: 40mm), value(row)) }
  let half = calc.ceil(rows.len() / 2)
  if group != "" { block(above: 0.6em, below: 0.3em, sticky: true, strong(group)) }
  block(above: 0.4em, table(
    columns: (1fr, auto, 1fr, auto), stroke: (x, y) => (bottom: rule), inset: (x, y) => (left: 0pt, right: 6pt, y: 2pt),
    ..range(half).map(i => (cells(rows.at(i)), cells(rows.at(half + i, default: none)))).flatten(),
  ))
}

// ---- The body

#if report.overview.len() == 0 {
  findings(report, 1)
  figures-and-inputs(report)
} else {
  report.overview.map(card).join()
  findings(report, 1)
  pagebreak(weak: true)
}

= #words.calculation
#block(sticky: true, small(report.preface))
#chapters(report)

#for part in report.parts [
  = #anchor(part.anchor) #part.title #h(0.5em) #small(text(weight: "regular", part.subtitle))
  #findings(part, 2)
  #figure-row(part.figures.map(drawing))
  #input-columns(part.inputs)
  #chapters(part)
]

#if report.assumptions.len() > 0 [
  = #words.assumptions
  #items(report.assumptions)
]

#if report.not_checked.len() > 0 [
  = #words.not_checked
  #report.not_checked.map(rich).join([ • ])
]

#if report.sources.len() > 0 [
  = #words.sources
  #set text(size: 9pt)
  #for evidence in report.sources.map(row => row.value).dedup() {
    let rows = report.sources.filter(row => row.value == evidence)
    if evidence.join() not in (none, "") { strong(rich(evidence) + ": ") }
    rows.map(row => rich(row.symbol, room: 28mm) + " " + small(rich(row.title))).join([ · ])
    parbreak()
  }
]

#if report.legend.len() > 0 [
  = #words.legend
  #set text(size: 9pt)
  #ruled-table((24mm, 1fr, 18mm, 16mm), ("symbol", "description", "unit", "step"), pad: 3.3pt, report.legend.map(row => (
    rich(row.symbol, room: 22mm), rich(row.title), rich(row.value), small(breaking(12, row.ref)),
  )))
]
