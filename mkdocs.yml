site_name: Raceway
site_description: A linear-motion catalogue that calculates.
copyright: >-
  Raceway is independent of the makers whose parts it lists. Its tables are model-transcribed from their
  publications; confirm a design with the maker before anyone's safety depends on it.
use_directory_urls: false  # plain file names work on every host
exclude_docs: |
  /templates/
  /theme/
  /screenshot.png

theme:
  name: material
  custom_dir: docs/theme
  font: false  # the default would fetch fonts from another host
  logo: assets/images/logo.svg
  favicon: assets/images/logo.svg
  features:
    - navigation.indexes
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      accent: custom
      toggle: {icon: material/weather-night, name: Switch to dark mode}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      accent: custom
      toggle: {icon: material/weather-sunny, name: Switch to light mode}

extra:
  generator: false
extra_css:  # published as one file, as are the modules that assets/js/site.js imports
  - assets/css/theme.css
  - assets/css/unstyled.css
  - assets/css/controls.css
  - assets/css/tables.css
  - assets/css/forms.css
  - assets/css/results.css
  - assets/css/drawings.css
  - assets/css/pages.css
  - assets/css/handbook.css
  - assets/css/manual.css
  - assets/css/search.css
  - assets/css/selection.css
  - assets/css/list.css
  - assets/css/report.css

plugins:
  - search  # only splits the pages into sections; the search itself is assets/js/search.js
  - macros:
      on_error_fail: true
      on_undefined: strict
      verbose: false
  - raceway

markdown_extensions:
  - admonition
  - attr_list
  - md_in_html
  - tables
  - pymdownx.superfences
  - toc: {permalink: true}

validation:
  omitted_files: warn
  unrecognized_links: warn
  anchors: warn

nav:
  - Home: index.md
  - Design an axis: calculators/axis.md
  - Parts list: parts-list.md
  - Catalogue: []  # filled from catalog_json
  - Calculators:
      - calculators/profile-rail.md
      - calculators/profile-rail-length.md
      - calculators/roller.md
      - calculators/carriage.md
      - calculators/rail.md
      - calculators/lubrication.md
      - calculators/screw.md
      - calculators/lead-screw.md
      - calculators/rack.md
      - calculators/belt.md
      - calculators/drive-nut.md
      - calculators/shaft.md
      - calculators/bushing.md
      - calculators/slide.md
      - calculators/motor.md
      - calculators/order-code.md
  - Handbook:
      - handbook/choosing.md
      - Design and fitting:
          - handbook/profile-rails.md
          - handbook/rails.md
          - handbook/rollers.md
          - handbook/lubrication.md
          - handbook/drive-nuts.md
          - handbook/bushings.md
      - Methods:
          - handbook/verdicts.md
          - handbook/selection.md
          - handbook/whole-axis.md
          - handbook/profile-rail-method.md
          - handbook/roller-method.md
          - handbook/follower-method.md
          - handbook/ball-screw-method.md
          - handbook/lead-screw-method.md
          - handbook/rack-method.md
          - handbook/belt-method.md
          - handbook/drive-nut-method.md
          - handbook/shaft-method.md
          - handbook/bushing-method.md
          - handbook/motor-method.md
          - handbook/examples.md
      - Look up:
          - handbook/products.md
          - handbook/suffixes.md
          - handbook/rail-keys.md
          - handbook/misprints.md
          - handbook/sources.md
  - Manual:
      - manual/forms.md
      - manual/parts-list.md
      - manual/list-lines.md
      - manual/projects.md
      - manual/search.md
      - manual/open-data.md
      - manual/hosting.md
      - manual/editions.md
      - manual/importing.md
      - manual/files.md
      - manual/command-line.md
      - manual/calculators.md
      - manual/catalogue-format.md
      - manual/runtime.md
      - manual/speed.md
      - manual/architecture.md
