annex: EN-2023
title: Recommended values of the 2023 edition
standard: EN 1992-1-1:2023
document: EN 1992-1-1:2023
edition: without amendments
# Each file in en1992-1-1-2023 takes over the module of its name from EN, and states what differs.
revises: EN
note: The clauses were written from public code and articles that cite the final text, not from the printed standard.
warn: The rules of EN 1992-1-1:2023 and their recommended values are from secondary sources, unamended and provisional.
clauses:
  - ../en1992-1-1/1-general/bars.yaml
  - ../en1992-1-1/1-general/section.yaml
  - ../en1992-1-1-2023

keep:
  - ids: [materials.lambda_c, materials.eta, punching.d_out, slab.a_s_across, slab.a_l, beam.a_l]
    source: No source that cites the final text was found
    evidence: memory
