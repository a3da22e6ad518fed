PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
FOLDERS := specs design geometry exports cli

.PHONY: demo test lint types install bench grid slice pictures

demo: install
	$(BIN)/gearwright build specs/examples/generator-reducer.yaml

test: install
	sh .ci/system-packages browser
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -q -n 2 --dist loadfile

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .

# mypy cannot follow package-dir, so it reads the folders through links under one name.
types: install
	rm -rf build/types && mkdir -p build/types/gearwright
	for folder in $(FOLDERS); do ln -s ../../../$$folder build/types/gearwright/$$folder; done
	MYPYPATH=build/types $(BIN)/mypy --strict -p gearwright

bench: install
	$(BIN)/python benchmarks/commands.py
	PYTHONPATH=tests $(BIN)/python benchmarks/peers.py
	$(BIN)/python benchmarks/scaling.py
	$(BIN)/python benchmarks/limits.py
	$(BIN)/python benchmarks/duties.py

grid: install
	PYTHONPATH=tests $(BIN)/python benchmarks/grid.py

slice: install
	$(BIN)/python benchmarks/slicer.py

pictures: demo
	$(BIN)/python docs/render.py out/generator-reducer --view open -o docs/images/reducer.png
	$(BIN)/python docs/render.py out/generator-reducer --view sheet --size 2200 0 -o docs/images/sheet.png
	$(BIN)/python docs/render.py out/generator-reducer --view report --size 1000 980 -o docs/images/report.png
	$(BIN)/python docs/render.py out/generator-reducer --view prototype --size 560 640 -o docs/images/prototype.png

install: $(VENV)/installed

$(VENV)/installed: pyproject.toml constraints.txt
	sh .ci/system-packages
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet -c constraints.txt -e ".[dev]"
	$(BIN)/python -m compileall -q $(FOLDERS)
	touch $@
