package com.example

import dev.inlay.annotations.*

@JvmInline value class Port(val number: Int)

@Configuration
interface Untargeted {
    @Default("8080") val port: Int
}

@Configuration
interface Wrapped {
    @get:Default("8080") val port: Port

    @Default("1") fun spare(): UInt
}
