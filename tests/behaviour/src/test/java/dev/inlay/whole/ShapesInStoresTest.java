package dev.inlay.whole;

import org.junit.jupiter.api.Nested;

class ShapesInStoresTest {
  @Nested
  class InMemory extends ShapeContract {
    InMemory() {
      super(Scratch.Kind.MEMORY);
    }
  }

  @Nested
  class InStandardIni extends ShapeContract {
    InStandardIni() {
      super(Scratch.Kind.STANDARD);
    }
  }

  @Nested
  class InWindowsIni extends ShapeContract {
    InWindowsIni() {
      super(Scratch.Kind.WINDOWS);
    }
  }

  @Nested
  class InPythonIni extends ShapeContract {
    InPythonIni() {
      super(Scratch.Kind.PYTHON);
    }
  }

  @Nested
  class InRegFile extends ShapeContract {
    InRegFile() {
      super(Scratch.Kind.REG_FILE);
    }
  }

  @Nested
  class InPreferences extends ShapeContract {
    InPreferences() {
      super(Scratch.Kind.PREFERENCES);
    }
  }

  @Nested
  class InSqlite extends ShapeContract {
    InSqlite() {
      super(Scratch.Kind.SQLITE);
    }
  }

  @Nested
  class InFlatIni extends ShapeContract {
    InFlatIni() {
      super(Scratch.Kind.FLAT_INI);
    }
  }

  @Nested
  class InFlatPlainFile extends ShapeContract {
    InFlatPlainFile() {
      super(Scratch.Kind.FLAT_PLAIN);
    }
  }

  @Nested
  class InFlatPreferences extends ShapeContract {
    InFlatPreferences() {
      super(Scratch.Kind.FLAT_PREFERENCES);
    }
  }

  @Nested
  class InProperties extends ShapeContract {
    InProperties() {
      super(Scratch.Kind.PROPERTIES);
    }
  }
}
