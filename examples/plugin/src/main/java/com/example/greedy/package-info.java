/** An algorithm that GraphCake loads as a plugin. */
@NullMarked
package com.example.greedy;

import org.jspecify.annotations.NullMarked;
