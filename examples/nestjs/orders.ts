import {
  DecimalString,
  Float,
  Int64,
  Int64String,
  Uint64,
} from '@jsonum/class-transformer/validator';
import { int64, type JsonNumber } from '@jsonum/core';
import { JsonumPipe } from '@jsonum/nestjs';
import { Body, Controller, Get, NotFoundException, Param, Post } from '@nestjs/common';
import { Type } from 'class-transformer';
import { IsNumber, IsOptional, ValidateNested } from 'class-validator';

export class Line {
  @Uint64()
  productId!: bigint;

  @IsOptional()
  @DecimalString()
  price?: JsonNumber;

  @IsOptional()
  @Float()
  weight?: number;
}

export class Order {
  @Int64()
  id!: bigint;

  @IsOptional()
  @Int64String()
  customerId?: bigint;

  // A field from before jsonum, which needs no change.
  @IsOptional()
  @IsNumber()
  shipping?: number;

  @ValidateNested()
  @Type(() => Line)
  lines: Line[] = [];

  // Free-form data, whose numbers stay exact with no decorator of ours.
  @IsOptional()
  details?: unknown;
}

@Controller('orders')
export class OrdersController {
  readonly orders = new Map<bigint, Order>();

  @Post()
  create(@Body() order: Order): Order {
    this.orders.set(order.id, order);
    return order;
  }

  @Get(':id')
  find(@Param('id', new JsonumPipe(int64())) id: bigint): Order {
    const order = this.orders.get(id);
    if (!order) throw new NotFoundException({ message: 'No such order', id });
    return order;
  }
}
