# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
# Copyright (C) 2026 The lcm project
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCD modules of the HD44780 class

maintainers:
  - The lcm project <lcm@lcm.invalid>

description:
  A character LCD module with a parallel bus of 4 or 8 bits, on GPIO lines or
  behind an I2C backpack; or one whose controller is on I2C itself.
  The properties that hit,hd44780 also has mean the same
  here. An alias lcmN gives the display the number N.

properties:
  compatible:
    oneOf:
      - description: Modules, which imply their size, timing and ROM.
        enum:
          - powertip,pc0802-nh
          - powertip,pc0802-so
          - powertip,pc1602-nh
          - powertip,pc2004-nh
          - powertip,pc2402-nh
      - description: Controllers, which imply their timing and the ROM a00.
        enum:
          - hit,hd44780u
          - novatek,nt3881
          - samsung,ks0066
          - sitronix,st7066u
          - winstar,ws0010
      - description: Modules that are on I2C themselves, with their backlight's chip.
        enum:
          - seeed,grove-lcd
          - seeed,grove-lcd-rgb
          - waveshare,lcd1602-i2c
          - waveshare,lcd1602-rgb
          - xiamen-zettler,aqm0802
          - xiamen-zettler,aqm1602
      - description: Their controllers, which imply the ROM a00-core.
        enum:
          - icore,aip31068
          - sitronix,st7032

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  enable-gpios:
    minItems: 1
    items:
      - description: E
      - description: E of a second controller, which drives rows 2 and 3

  rs-gpios:
    maxItems: 1

  rw-gpios:
    description: R/W, if it is not tied to ground.
    maxItems: 1

  reg:
    description: The I2C address of the backpack or the controller.
    maxItems: 1

  backpack:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The backpack's expander and pinout. At 0x3e, where a controller may be
      instead, the chip is read only if this is given.
    enum: [common, robot, mjkdz, lcdxio, adafruit]
    default: common

  rs-pin:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The expander's bit for RS, if it is not the backpack's usual one.
    maximum: 7

  rw-pin:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The expander's bit for R/W, if it is not the backpack's usual one.
    maximum: 7

  enable-pin:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The expander's bit for E, if it is not the backpack's usual one.
    maximum: 7

  d4-pin:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The expander's bit for DB4, if it is not the backpack's usual one.
    maximum: 7

  d5-pin:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The expander's bit for DB5, if it is not the backpack's usual one.
    maximum: 7

  d6-pin:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The expander's bit for DB6, if it is not the backpack's usual one.
    maximum: 7

  d7-pin:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The expander's bit for DB7, if it is not the backpack's usual one.
    maximum: 7

  backlight-pin:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The expander's bit for the backlight, if it is not the backpack's usual one.
    maximum: 7

  backlight-active-low:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Whether the backpack's backlight is on while its bit is 0. The default is
      that of the backpack.
    enum: [0, 1]

  booster-off:
    type: boolean
    description: An ST7032 runs on 5 V, and so must not raise that.

  linux,lcm-number:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The N of /dev/lcmN, where the node's path is not known for an alias.
    maximum: 255

  allow-reads:
    type: boolean
    description:
      The data lines can take the module's voltage, so R/W may go high.

  display-width-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Visible characters in a row.
    minimum: 1
    maximum: 40

  display-height-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Visible rows.
    minimum: 1
    maximum: 4

  internal-buffer-width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Characters in a row, visible or not. When one controller drives more than
      two rows, this is also the address of the third, and the default is the
      display's width. Otherwise the default is the controller's whole line,
      up to 80.
    minimum: 1
    maximum: 80

  split-row:
    type: boolean
    description:
      The right half of the only row is the controller's second line, as in
      most 16x1 modules.

  character-rom:
    $ref: /schemas/types.yaml#/definitions/string
    description: The characters in the controller's ROM.
    enum: [a00, a02, cyrillic, st7066-0b, a00-core]

  address-setup-ns:
    description: From a change of RS or R/W until E rises.
    maximum: 1000000

  enable-pulse-ns:
    description: How long E is high.
    maximum: 1000000

  enable-cycle-ns:
    description: From one rise of E to the next.
    maximum: 1000000

  command-time-us:
    description: The execution time of all but Clear and Return Home.
    minimum: 1
    maximum: 2000

  clear-time-us:
    description: The execution time of Clear and Return Home.
    minimum: 1
    maximum: 50000

  refresh-interval-ms:
    description:
      How often to restore the module, or with allow-reads to read it back.
      0 turns all healing off. The default is 2000 with allow-reads, else 8000.
    maximum: 3600000

  vdd-supply:
    description: The module's logic supply.

  backlight-gpios:
    description: Switches the backlight.
    maxItems: 1

  backlight:
    type: object
    description: Dims the backlight.
    additionalProperties: false
    properties:
      pwms:
        maxItems: 1
    required:
      - pwms

  contrast:
    type: object
    description: Sets VO, through a filtered PWM or a DAC.
    additionalProperties: false
    properties:
      pwms:
        maxItems: 1

      io-channels:
        maxItems: 1

      output-range:
        $ref: /schemas/types.yaml#/definitions/uint32-array
        description:
          The outputs that the levels span. For a PWM they are duties in
          percent, 0 and 100 by default; for a DAC, raw values.
        items:
          - description: lowest
          - description: highest

      inverted:
        type: boolean
        description:
          A higher output is darker. Without an inverting stage it is paler.

      default-level:
        $ref: /schemas/types.yaml#/definitions/uint32
        description: The contrast at the start; higher is darker.
        maximum: 100
        default: 50
    oneOf:
      - required: [pwms]
      - required: [io-channels, output-range]

  label:
    description: A name for the display, of at most 31 bytes.

  boot-message:
    $ref: /schemas/types.yaml#/definitions/string
    description: UTF-8 text to show until the first other text comes.

  halt-message:
    $ref: /schemas/types.yaml#/definitions/string
    description: UTF-8 text to leave at shutdown, instead of a blank display.

required:
  - compatible

oneOf:
  - required: [reg]
  - required: [data-gpios, enable-gpios, rs-gpios]
    dependencies:
      allow-reads: [rw-gpios]

if:
  properties:
    compatible:
      contains:
        enum:
          - hit,hd44780u
          - icore,aip31068
          - novatek,nt3881
          - samsung,ks0066
          - sitronix,st7032
          - sitronix,st7066u
          - winstar,ws0010
then:
  required:
    - display-width-chars
    - display-height-chars

additionalProperties: false

examples:
  - |
    display {
        compatible = "powertip,pc2004-nh";
        data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        enable-gpios = <&gpio 21 0>;
        rs-gpios = <&gpio 20 0>;
        backlight-gpios = <&gpio 16 0>;
        label = "front";
        halt-message = "Safe to unplug";

        contrast {
            pwms = <&pwm 0 25000 0>;
            output-range = <0 30>;
            default-level = <60>;
        };
    };

  - |
    display {
        compatible = "sitronix,st7066u";
        display-width-chars = <40>;
        display-height-chars = <4>;
        character-rom = "a02";
        data-gpios = <&gpio 0 0>, <&gpio 1 0>, <&gpio 2 0>, <&gpio 3 0>,
                     <&gpio 4 0>, <&gpio 5 0>, <&gpio 6 0>, <&gpio 7 0>;
        enable-gpios = <&gpio 10 0>, <&gpio 11 0>;
        rs-gpios = <&gpio 8 0>;
        rw-gpios = <&gpio 9 0>;
        allow-reads;
        vdd-supply = <&display_supply>;

        backlight {
            pwms = <&pwm 1 1000000 0>;
        };

        contrast {
            io-channels = <&dac 0>;
            output-range = <0 1200>;
        };
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@27 {
            compatible = "hit,hd44780u";
            reg = <0x27>;
            display-width-chars = <20>;
            display-height-chars = <4>;
            backpack = "mjkdz";
            allow-reads;
        };
    };
