package dev.inlay.registry;

/** The predefined keys, under their short names. */
enum Hive {
  HKCR("HKEY_CLASSES_ROOT", 0x80000000),
  HKCU("HKEY_CURRENT_USER", 0x80000001),
  HKLM("HKEY_LOCAL_MACHINE", 0x80000002),
  HKU("HKEY_USERS", 0x80000003),
  HKCC("HKEY_CURRENT_CONFIG", 0x80000005);

  final String longName;

  /** Widened with its sign, as the Windows headers do. */
  final long handle;

  Hive(String longName, int handle) {
    this.longName = longName;
    this.handle = handle;
  }
}
