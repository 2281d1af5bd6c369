package dev.inlay.internal.file;

/** Which new files and folders only their owner may use. Existing ones keep their permissions. */
public enum Privacy {
  NONE,
  FOLDERS,
  FILE_AND_FOLDERS
}
