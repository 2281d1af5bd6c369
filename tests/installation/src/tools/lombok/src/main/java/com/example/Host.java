package com.example;

import lombok.Value;

/** Only Lombok gives it the method by which Inlay reads it. */
@Value(staticConstructor = "of")
public class Host {
  String name;

  @Override
  public String toString() {
    return name;
  }
}
