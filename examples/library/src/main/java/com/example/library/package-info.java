/** Programs that use GraphCake's modules. */
@NullMarked
package com.example.library;

import org.jspecify.annotations.NullMarked;
