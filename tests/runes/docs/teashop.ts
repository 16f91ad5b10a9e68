/** An OpenAPI description with a little of everything. */
export const TEASHOP = `openapi: 3.1.0
info:
  title: Teashop API
  version: 2.4.0
  description: |
    Order tea, and follow it to the door.

    # Errors
    Every error has a \`code\`.
servers:
  - url: https://{region}.teashop.example/v2
    description: Live
    variables: { region: { default: eu } }
security: [{ token: [] }]
tags:
  - { name: orders, description: An order is some teas on their way to one address. }
  - { name: teas, x-displayName: Catalogue }
paths:
  /teas:
    get:
      operationId: listTeas
      tags: [teas]
      security: []
      parameters:
        - { name: kind, in: query, required: true, schema: { type: array, items: { enum: [green, black] } } }
        - { name: limit, in: query, description: How many to give., schema: { type: integer, minimum: 1, maximum: 100, default: 20 } }
      responses:
        200:
          description: The teas.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Tea" } }
  /shops/{shopId}/orders:
    parameters:
      - { name: shopId, in: path, required: true, description: The shop that packs it., schema: { type: string }, example: shop_41 }
    post:
      operationId: createOrder
      summary: Create an order
      description: |
        Reserves the teas and books a courier. An order can be changed until its \`status\` is \`packed\`.

        Send an \`Idempotency-Key\` to retry safely.
      tags: [orders]
      parameters:
        - { name: Idempotency-Key, in: header, description: A key of your choice that makes a retry harmless., schema: { type: string, maxLength: 64 } }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Order" }
      responses:
        "201":
          description: The order was made.
          headers:
            Location: { description: Its URL., schema: { type: string, format: uri } }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Order" }
        "402": { $ref: "#/components/responses/Problem" }
        "404": { description: There is no such shop. }
    delete:
      summary: Cancel every order.
      deprecated: true
      tags: [orders]
      responses: { "204": { description: Done. } }
webhooks:
  order.shipped:
    post:
      operationId: orderShipped
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Order" }
      responses: { "200": { description: You have it. } }
components:
  securitySchemes:
    token: { type: http, scheme: bearer, description: Make one in your account. }
  responses:
    Problem:
      description: The payment failed.
      content:
        application/json:
          schema: { properties: { code: { type: string } } }
          examples: { declined: { value: { code: card_declined } } }
  schemas:
    Record:
      required: [id]
      properties:
        id: { type: string, readOnly: true, description: Its unique id., examples: [rec_7Hq2] }
    Tea:
      allOf:
        - $ref: "#/components/schemas/Record"
        - properties:
            name: { type: string, examples: [Sencha] }
            blendOf: { type: array, items: { $ref: "#/components/schemas/Tea" } }
    Order:
      allOf:
        - $ref: "#/components/schemas/Record"
        - required: [lines, address]
          properties:
            status: { type: string, readOnly: true, enum: [open, packed, shipped] }
            lines:
              type: array
              minItems: 1
              description: What to send.
              items:
                required: [tea, grams]
                properties:
                  tea: { type: string, description: The id of a tea., examples: [tea_sencha] }
                  grams: { type: integer, minimum: 50, multipleOf: 50 }
            address: { $ref: "#/components/schemas/Address", description: Where it goes. }
            payment:
              description: How it is paid for. The default is the account's card.
              writeOnly: true
              oneOf:
                - { title: Card, properties: { token: { type: string, examples: [tok_91] } } }
                - { title: Voucher, properties: { code: { type: string, pattern: "^[A-Z]{8}$" } } }
            note:
              description: A few words for the gift card.
              anyOf: [{ type: string, maxLength: 200, examples: ["It's for Ada"] }, { type: "null" }]
    Address:
      required: [street, city]
      properties:
        street: { type: string, examples: [12 Quay Street] }
        city: { type: string, examples: [Galway] }
`;
